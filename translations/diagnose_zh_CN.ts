<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>DiagnoseVerb</name>
    <message>
        <source>Trying %1…</source>
        <translation>正在尝试：%1…</translation>
    </message>
    <message>
        <source>Nothing was sent. Add --yes to send anyway.</source>
        <translation>未发送任何数据。加上 --yes 可强制发送。</translation>
    </message>
    <message>
        <source>Find settings under which a silent device answers, by reading only.</source>
        <translation>以只读方式查找能让无应答设备应答的设置。</translation>
    </message>
    <message>
        <source>Send even if the line is in use.</source>
        <translation>即使线路被占用也发送。</translation>
    </message>
</context>
<context>
    <name>DiagnosisText</name>
    <message>
        <source>connection over %1</source>
        <translation>%1 连接</translation>
    </message>
    <message>
        <source>%1 framing</source>
        <translation>%1 传输模式</translation>
    </message>
    <message>
        <source>%1 baud</source>
        <translation>波特率 %1</translation>
    </message>
    <message>
        <source>format %1</source>
        <translation>格式 %1</translation>
    </message>
    <message>
        <source>echo: %1</source>
        <translation>回显：%1</translation>
    </message>
    <message>
        <source>a time-out of %1 ms</source>
        <translation>超时 %1 ms</translation>
    </message>
    <message>
        <source>unit %1</source>
        <translation>站号 %1</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>On while sending</source>
        <translation>仅发送时开</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>the present settings</source>
        <translation>当前设置</translation>
    </message>
    <message>
        <source>Frames are heard with %1.</source>
        <translation>以下设置可监听到有效帧：%1。</translation>
    </message>
    <message>
        <source>It answers with %1.</source>
        <translation>以下设置有应答：%1。</translation>
    </message>
</context>
<context>
    <name>Errors</name>
    <message>
        <source>The device answered none of the {count} ways tried. With its own settings: {cause}</source>
        <translation>已尝试 {count} 种方式，设备均无应答。使用当前设置时：{cause}</translation>
    </message>
    <message>
        <source>The device answered now and then, but steadily in none of the {count} ways tried. Check the wiring and the termination. With its own settings: {cause}</source>
        <translation>设备偶有应答，但在尝试的 {count} 种方式下都不稳定。请检查接线和终端电阻。使用当前设置时：{cause}</translation>
    </message>
    <message>
        <source>A simulated device has no line to diagnose.</source>
        <translation>仿真设备没有可诊断的线路。</translation>
    </message>
    <message>
        <source>Make sure that unit {unit} is this device and not a neighbour.</source>
        <translation>请确认站号 {unit} 就是这台设备，而不是相邻的设备。</translation>
    </message>
    <message>
        <source>Unit {unit} does not answer like a device of this type.</source>
        <translation>站号 {unit} 的应答不像这种类型的设备。</translation>
    </message>
    <message>
        <source>This changes the link for {names} too. If those answer now, set this device to the link&apos;s settings instead.</source>
        <translation>这也会更改 {names} 的链路。如果它们现在通信正常，请改为把这台设备设成链路的设置。</translation>
    </message>
</context>
<context>
    <name>panelside::DiagnoseDialog</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Send anyway</source>
        <translation>仍然发送</translation>
    </message>
    <message>
        <source>Diagnose %1</source>
        <translation>诊断 %1</translation>
    </message>
    <message>
        <source>This listens at the usual baud rates until it hears frames. Nothing is sent.</source>
        <translation>依次以常用波特率监听，直到收到有效帧。不发送任何数据。</translation>
    </message>
    <message>
        <source>This only reads. It tries a longer time-out, pauses, the other framings, and the likely serial settings and units, which can take a minute or two.</source>
        <translation>诊断只读不写。将依次尝试更长的超时、请求间隔、其他传输模式以及常见的串口设置和站号，可能需要一两分钟。</translation>
    </message>
    <message>
        <source>Trying %1…</source>
        <translation>正在尝试：%1…</translation>
    </message>
    <message>
        <source>The other devices on this link are not polled meanwhile: their trends get a gap, and their watchdogs are not fed.</source>
        <translation>诊断期间不轮询此链路上的其他设备：其趋势曲线会中断，看门狗也不会被喂。</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>开始(&amp;S)</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Dia&amp;gnose…</source>
        <translation>诊断(&amp;G)…</translation>
    </message>
    <message>
        <source>Try now</source>
        <translation>立即重试</translation>
    </message>
    <message>
        <source>Diagnose…</source>
        <translation>诊断…</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>仅监听</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
</context>
</TS>
