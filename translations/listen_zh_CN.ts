<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>RTU needs 8 data bits, and {format} has 7. A device with 7 data bits most likely speaks ASCII: choose that framing.</source>
        <translation>RTU 需要 8 个数据位，而 {format} 只有 7 个。使用 7 个数据位的设备多半采用 ASCII：请选择 ASCII 传输模式。</translation>
    </message>
    <message>
        <source>Listening needs a serial port, or a transparent serial server over TCP, with RTU or ASCII framing.</source>
        <translation>监听需要串口或 TCP 透传串口服务器，且传输模式为 RTU 或 ASCII。</translation>
    </message>
    <message>
        <source>The settings of {link} cannot work.</source>
        <translation>{link} 的设置无法使用。</translation>
    </message>
    <message>
        <source>{port} has an adapter with the same number, {adapter}, but it may be another one on another line. If it is the right one, choose that port.</source>
        <translation>{port} 上有一个序列号同为 {adapter} 的转换器，但它可能是接在别的线路上的另一个。如确是同一个，请选择该串口。</translation>
    </message>
    <message>
        <source>{link} is set to listen only, so nothing can be asked or written there.</source>
        <translation>{link} 已设为仅监听，不能在其上读取或写入。</translation>
    </message>
    <message>
        <source>Another master, such as an HMI or a PLC, is using the line at {link}. A second one would disturb it.</source>
        <translation>{link} 的线路上已有其他主站（如触摸屏或 PLC）在通信，再加一个主站会干扰它。</translation>
    </message>
    <message>
        <source>Bytes are arriving at {link} unasked. Another master may be using the line at another baud rate, or the line is noisy.</source>
        <translation>{link} 上不断收到未经请求的字节。可能有其他主站正以别的波特率通信，或线路有干扰。</translation>
    </message>
    <message>
        <source>Nothing is heard at {link}. Check the wiring, and that the other master is running.</source>
        <translation>{link} 上监听不到任何数据。请检查接线，并确认主站正在运行。</translation>
    </message>
    <message>
        <source>Bytes are heard at {link}, but no requests. The baud rate, parity or framing may differ, or A and B are swapped.</source>
        <translation>{link} 上能监听到字节，但没有有效请求。可能是波特率、校验或传输模式不符，或 A、B 接反。</translation>
    </message>
    <message>
        <source>Bytes are heard at {link}, but they are no Modbus frames at any of the settings tried. Try swapping A and B.</source>
        <translation>{link} 上能监听到字节，但在尝试过的各种设置下都不是 Modbus 帧。请试着对调 A、B。</translation>
    </message>
    <message>
        <source>The other master does not poll unit {unit}. The bus monitor shows the units that it does.</source>
        <translation>主站没有轮询站号 {unit}。总线监视中可以看到它轮询的站号。</translation>
    </message>
    <message>
        <source>Unit {unit} did not answer the other master.</source>
        <translation>站号 {unit} 没有应答主站。</translation>
    </message>
    <message>
        <source>Nobody polls this</source>
        <translation>无主站轮询</translation>
    </message>
    <message>
        <source>Polled, but listening alone cannot tell its value</source>
        <translation>有轮询，但仅靠监听无法确定数值</translation>
    </message>
</context>
<context>
    <name>ExchangeLine</name>
    <message>
        <source>written: %1</source>
        <translation>写入：%1</translation>
    </message>
    <message>
        <source>Unit %1</source>
        <translation>站号 %1</translation>
    </message>
</context>
<context>
    <name>ListenVerb</name>
    <message>
        <source>--%1 does not go with --project, which describes the device.</source>
        <translation>--%1 不能与 --project 同用，设备已由项目描述。</translation>
    </message>
    <message>
        <source>The project has no serial port to listen on.</source>
        <translation>项目中没有可监听的串口。</translation>
    </message>
    <message>
        <source>Give either --serial PORT or --project FILE.</source>
        <translation>请给出 --serial PORT 或 --project FILE 之一。</translation>
    </message>
    <message>
        <source>Listening on %1. Ctrl+C ends it.</source>
        <translation>正在监听 %1。按 Ctrl+C 结束。</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>无法写入输出。</translation>
    </message>
    <message>
        <source>Only this unit. Default: all.</source>
        <translation>只显示此站号。默认：全部。</translation>
    </message>
    <message>
        <source>First find the baud rate and the framing, by listening.</source>
        <translation>先通过监听找出波特率和传输模式。</translation>
    </message>
    <message>
        <source>Stop after this many lines.</source>
        <translation>输出这么多行后停止。</translation>
    </message>
    <message>
        <source>Show what another master reads and writes, without sending a byte.</source>
        <translation>显示其他主站读写的内容，不发送任何字节。</translation>
    </message>
</context>
<context>
    <name>panelside::HeardUnits</name>
    <message>
        <source>Add unit %1…</source>
        <translation>添加站号 %1…</translation>
    </message>
    <message>
        <source>Heard on %1, but not in the project: unit %2.</source>
        <translation>在 %1 上监听到、但不在项目中的站号：%2。</translation>
    </message>
</context>
</TS>
