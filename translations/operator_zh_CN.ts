<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>A PIN has 4 to 8 digits.</source>
        <translation>PIN 码为 4 至 8 位数字。</translation>
    </message>
    <message>
        <source>That is not the PIN.</source>
        <translation>PIN 码不正确。</translation>
    </message>
</context>
<context>
    <name>OperatorCommands</name>
    <message>
        <source>&amp;Operator mode…</source>
        <translation>操作员模式(&amp;O)…</translation>
    </message>
    <message>
        <source>Leave &amp;operator mode…</source>
        <translation>退出操作员模式(&amp;O)…</translation>
    </message>
    <message>
        <source>Operator mode</source>
        <translation>操作员模式</translation>
    </message>
    <message>
        <source>The window shows the trends with large values. Nothing on a device can be changed; recording, notes and export go on.</source>
        <translation>窗口将显示趋势和大字号数值。不能更改设备上的任何内容；记录、备注和导出照常进行。</translation>
    </message>
    <message>
        <source>Ask for a PIN to leave it</source>
        <translation>退出时需要 PIN 码</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN 码</translation>
    </message>
    <message>
        <source>as before</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>4 to 8 digits</source>
        <translation>4 至 8 位数字</translation>
    </message>
    <message>
        <source>The PIN guards against accidents. It is no security: whoever can start Panelside again can do without it.</source>
        <translation>PIN 码仅用于防止误操作，并非安全措施：重新启动 Panelside 即可不经 PIN 码使用。</translation>
    </message>
    <message>
        <source>Enter operator mode</source>
        <translation>进入操作员模式</translation>
    </message>
    <message>
        <source>Leave operator mode</source>
        <translation>退出操作员模式</translation>
    </message>
    <message>
        <source>Outside operator mode, values can be written to the devices, and that changes what the plant does.</source>
        <translation>退出操作员模式后可以向设备写入数值，这会改变现场设备的运行。</translation>
    </message>
</context>
</TS>
