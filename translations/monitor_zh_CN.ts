<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>Nothing answers on this line. Check the wiring (try swapping A and B), the port, baud rate and parity, and the unit numbers.</source>
        <translation>这条线路上没有任何应答。请检查接线（可试着对调 A、B）、串口、波特率、校验位和站号。</translation>
    </message>
    <message>
        <source>The connection opens, but nothing answers. Check the unit number and the framing: a transparent serial server needs RTU.</source>
        <translation>连接已建立，但没有应答。请检查站号和帧格式：透传串口服务器需要使用 RTU。</translation>
    </message>
    <message>
        <source>Bytes come back, but never a valid frame. Check baud rate, parity and the A and B wires, and that no two devices share a unit number.</source>
        <translation>有字节返回，但始终不是有效帧。请检查波特率、校验位和 A、B 接线，并确认没有两台设备使用同一站号。</translation>
    </message>
    <message>
        <source>Bytes come back, but never a valid frame. Check the framing, the TCP port, and a serial server&apos;s own baud rate and parity.</source>
        <translation>有字节返回，但始终不是有效帧。请检查帧格式、TCP 端口，以及串口服务器自身的波特率和校验位。</translation>
    </message>
    <message>
        <source>The adapter hears its own requests. Panelside allows for that; other programs may need the echo switched off.</source>
        <translation>转换器会收到自己发出的请求（回显）。Panelside 已自动处理；其他程序可能需要关闭回显。</translation>
    </message>
    <message>
        <source>Frames arrive that nobody here asked for. Look for a second master, such as a touch panel, or two devices with one unit number.</source>
        <translation>收到了本程序未请求的帧。请查找是否有第二个主站（如触摸屏），或两台设备使用同一站号。</translation>
    </message>
    <message>
        <source>The connection keeps dropping. Check the cable or the USB plug, and whether the device limits the number of clients.</source>
        <translation>连接反复断开。请检查电缆或 USB 插头，以及设备是否限制了客户端数量。</translation>
    </message>
    <message>
        <source>{percent} % of the replies are damaged. Check parity and stop bits, the 120 Ω termination at both ends, shield and ground, and that no two devices share a unit number.</source>
        <translation>{percent} % 的应答已损坏。请检查校验位和停止位、两端的 120 Ω 终端电阻、屏蔽和接地，并确认没有两台设备使用同一站号。</translation>
    </message>
    <message>
        <source>The link is busy {percent} % of the time, so values may come less often than asked. Use longer trend periods or a higher baud rate.</source>
        <translation>线路有 {percent} % 的时间被占用，数值刷新可能比设定的慢。请加长趋势的采样周期或提高波特率。</translation>
    </message>
    <message>
        <source>Unit {unit} never answers, while others do. Check its power, its wiring, its unit number, baud rate and parity.</source>
        <translation>站号 {unit} 始终无应答，而其他设备正常。请检查它的电源、接线、站号、波特率和校验位。</translation>
    </message>
    <message>
        <source>{percent} % of the replies from unit {unit} are damaged, while others are clean. Two devices may share this unit number; else check its parity and its branch of the cable.</source>
        <translation>站号 {unit} 有 {percent} % 的应答已损坏，而其他设备正常。可能有两台设备使用该站号；否则请检查它的校验位和分支电缆。</translation>
    </message>
    <message>
        <source>Unit {unit} answers close to or after the time-out of {timeout} ms. Try {suggested} ms.</source>
        <translation>站号 {unit} 的应答接近或超过 {timeout} ms 的超时时间。请试用 {suggested} ms。</translation>
    </message>
    <message>
        <source>{percent} % of the requests to unit {unit} get no reply in time. Look for a loose contact, or try a longer time-out.</source>
        <translation>发往站号 {unit} 的请求有 {percent} % 未及时得到应答。请检查是否接触不良，或加长超时时间。</translation>
    </message>
    <message>
        <source>The gateway answers, but cannot reach unit {unit}. Check the line behind it, its serial settings and the unit number.</source>
        <translation>网关有应答，但无法访问站号 {unit}。请检查网关后的线路、串口参数和站号。</translation>
    </message>
    <message>
        <source>Unit {unit} answers {percent} % of the requests with “busy”. Poll it less often.</source>
        <translation>站号 {unit} 对 {percent} % 的请求回答“设备忙”。请降低轮询频率。</translation>
    </message>
    <message>
        <source>Unit {unit} refuses {percent} % of the requests. Check its device type, and whether the register list counts from 0 or from 1.</source>
        <translation>站号 {unit} 拒绝了 {percent} % 的请求。请检查设备类型，以及寄存器表的地址是从 0 还是从 1 开始。</translation>
    </message>
    <message>
        <source>Give each byte as two hexadecimal digits, such as 03 00 04 00 01.</source>
        <translation>每个字节请用两位十六进制数表示，例如 03 00 04 00 01。</translation>
    </message>
    <message>
        <source>The checksum is {found}, but these bytes need {expected}.</source>
        <translation>校验码为 {found}，但按这些字节应为 {expected}。</translation>
    </message>
    <message>
        <source>This is no RTU, ASCII or TCP frame, and no standard PDU. Check that it is complete.</source>
        <translation>这不是 RTU、ASCII 或 TCP 帧，也不是标准 PDU。请检查是否完整。</translation>
    </message>
    <message>
        <source>Unit {unit} ignores requests that follow closely on its last reply. It may need a “Pause between requests” (request-gap={suggested}).</source>
        <translation>站号 {unit} 不理会紧跟在上一次应答之后的请求。它可能需要“请求间隔”（request-gap={suggested}）。</translation>
    </message>
</context>
<context>
    <name>PduText</name>
    <message>
        <source>file %1 from record %2</source>
        <translation>文件 %1，自记录 %2 起</translation>
    </message>
    <message>
        <source>%1, raw: %2</source>
        <translation>%1，原始值：%2</translation>
    </message>
    <message>
        <source>function %1</source>
        <translation>功能码 %1</translation>
    </message>
    <message>
        <source>read %1</source>
        <translation>读 %1</translation>
    </message>
    <message>
        <source>write %1</source>
        <translation>写 %1</translation>
    </message>
    <message>
        <source>exception %1</source>
        <translation>异常码 %1</translation>
    </message>
    <message>
        <source>acknowledged: %1</source>
        <translation>已确认：%1</translation>
    </message>
    <message>
        <source>reply to function %1</source>
        <translation>功能码 %1 的应答</translation>
    </message>
    <message>
        <source>read the identification</source>
        <translation>读取设备标识</translation>
    </message>
</context>
<context>
    <name>TrafficText</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>往返时间</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>链路</translation>
    </message>
    <message>
        <source>Unit %1</source>
        <translation>站号 %1</translation>
    </message>
    <message>
        <source>Our own request, heard back.</source>
        <translation>本机请求的回显。</translation>
    </message>
    <message>
        <source>→ Request</source>
        <translation>→ 请求</translation>
    </message>
    <message>
        <source>← Reply</source>
        <translation>← 应答</translation>
    </message>
    <message>
        <source>← Echo</source>
        <translation>← 回显</translation>
    </message>
    <message>
        <source>← Discarded</source>
        <translation>← 已丢弃</translation>
    </message>
    <message>
        <source>× Failed</source>
        <translation>× 失败</translation>
    </message>
</context>
<context>
    <name>panelside::DecodeDialog</name>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Decode frame</source>
        <translation>解析报文</translation>
    </message>
    <message>
        <source>Paste RTU, ASCII or TCP frames, one a line, each reply below its request.</source>
        <translation>粘贴 RTU、ASCII 或 TCP 报文，每行一条，应答放在其请求的下一行。</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>设备(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Frames</source>
        <translation>报文(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Meaning</source>
        <translation>含义(&amp;M)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>reply</source>
        <translation>应答</translation>
    </message>
    <message>
        <source>request</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>PDU, %1</source>
        <translation>PDU，%1</translation>
    </message>
    <message>
        <source>%1 %2, unit %3</source>
        <translation>%1 %2，站号 %3</translation>
    </message>
    <message>
        <source>Only the first %1 lines are decoded.</source>
        <translation>只解析前 %1 行。</translation>
    </message>
</context>
<context>
    <name>panelside::FrameList</name>
    <message>
        <source>Link</source>
        <translation>链路</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Pro&amp;blems only</source>
        <translation>仅显示异常(&amp;B)</translation>
    </message>
    <message>
        <source>Problems only</source>
        <translation>仅显示异常</translation>
    </message>
    <message>
        <source>Selected frame</source>
        <translation>选中的报文</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Filter by name, value or bytes</source>
        <translation>按名称、数值或字节筛选</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>暂停(&amp;P)</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>导出(&amp;X)</translation>
    </message>
    <message>
        <source>As &amp;text…</source>
        <translation>文本(&amp;T)…</translation>
    </message>
    <message>
        <source>For &amp;Wireshark (pcap)…</source>
        <translation>Wireshark 文件（pcap）(&amp;W)…</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>清空(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>All links</source>
        <translation>所有链路</translation>
    </message>
    <message>
        <source>Select the frames to copy first.</source>
        <translation>请先选择要复制的报文。</translation>
    </message>
    <message>
        <source>Export frames</source>
        <translation>导出报文</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>文本文件 (*.txt)</translation>
    </message>
    <message>
        <source>Capture files (*.pcap)</source>
        <translation>抓包文件 (*.pcap)</translation>
    </message>
    <message>
        <source>Saved to %1. Rows: %2.</source>
        <translation>已保存到 %1，共 %2 行。</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
</context>
<context>
    <name>panelside::HealthView</name>
    <message>
        <source>Health in the last minute</source>
        <translation>最近一分钟的通信状况</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>建议</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>最近一分钟</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>请求数</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>应答率</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>往返时间</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>负载</translation>
    </message>
    <message>
        <source>The share of tries that the device itself answered, exceptions included</source>
        <translation>由设备本身应答的请求所占比例，包括异常应答</translation>
    </message>
    <message>
        <source>Mean time from the start of a request to the end of its reply</source>
        <translation>从请求开始到应答结束的平均时间</translation>
    </message>
    <message>
        <source>The share of time in which a request waited for its reply</source>
        <translation>请求等待应答所占的时间比例</translation>
    </message>
    <message>
        <source>%1 · unit %2</source>
        <translation>%1 · 站号 %2</translation>
    </message>
    <message>
        <source>Longest: %1</source>
        <translation>最长：%1</translation>
    </message>
    <message>
        <source>No pattern of faults in the last minute.</source>
        <translation>最近一分钟未发现持续的故障。</translation>
    </message>
    <message>
        <source>No replies yet. Add a device, and its traffic appears here.</source>
        <translation>尚无应答。添加设备后，其通信报文会显示在这里。</translation>
    </message>
</context>
<context>
    <name>panelside::MonitorPage</name>
    <message>
        <source>&amp;Send request…</source>
        <translation>发送请求(&amp;S)…</translation>
    </message>
    <message>
        <source>Dec&amp;ode frame…</source>
        <translation>解析报文(&amp;O)…</translation>
    </message>
    <message>
        <source>Bus monitor</source>
        <translation>总线监视</translation>
    </message>
</context>
<context>
    <name>panelside::RawRequestDialog</name>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>&amp;Send</source>
        <translation>发送(&amp;S)</translation>
    </message>
    <message>
        <source>Send request</source>
        <translation>发送请求</translation>
    </message>
    <message>
        <source>%1 · unit %2</source>
        <translation>%1 · 站号 %2</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>设备(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Request</source>
        <translation>请求(&amp;R)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Review and &amp;send…</source>
        <translation>核对并发送(&amp;S)…</translation>
    </message>
    <message>
        <source>The function code and its data in hex, without unit number and checksum.</source>
        <translation>十六进制的功能码及其数据，不含站号和校验码。</translation>
    </message>
    <message>
        <source>Send this to %1?

%2
%3

It may change the device. It is sent once and logged, but not read back.</source>
        <translation>要将此请求发送到 %1 吗？

%2
%3

它可能改变设备。请求只发送一次并记入日志，但不回读。</translation>
    </message>
    <message>
        <source>Waiting for the reply…</source>
        <translation>正在等待应答…</translation>
    </message>
    <message>
        <source>The device may have carried it out all the same.</source>
        <translation>设备仍有可能已经执行了该请求。</translation>
    </message>
    <message>
        <source>Checking the values against the device…</source>
        <translation>正在对照设备检查数值…</translation>
    </message>
</context>
</TS>
