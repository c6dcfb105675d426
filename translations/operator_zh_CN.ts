<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>A PIN has 4 to 8 digits.</source>
        <translation>密码为 4 至 8 位数字。</translation>
    </message>
    <message>
        <source>That is not the PIN.</source>
        <translation>密码不正确。</translation>
    </message>
    <message>
        <source>The alarm sound could not be played, so alarms are only shown. Check this computer&apos;s sound output.</source>
        <translation>无法播放报警声，报警只会显示在屏幕上。请检查这台电脑的声音输出。</translation>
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
        <source>PIN</source>
        <translation>密码</translation>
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
    <message>
        <source>Close Panelside</source>
        <translation>关闭 Panelside</translation>
    </message>
    <message>
        <source>Open another project</source>
        <translation>打开其他项目</translation>
    </message>
    <message>
        <source>While Panelside is closed, no alarm is shown or sounded.</source>
        <translation>Panelside 关闭期间，不会显示报警，也不会发出报警声。</translation>
    </message>
    <message>
        <source>While another project is open, no alarm of this one is shown or sounded.</source>
        <translation>打开其他项目后，不再显示本项目的报警，也不再为其发出报警声。</translation>
    </message>
    <message>
        <source>The window shows the overview, and this project opens so on this computer until the mode is left. Nothing on a device can be changed; alarms, recording, notes and reports go on.</source>
        <translation>窗口将显示总览。退出此模式之前，本项目在这台电脑上都以此模式打开。不能更改设备上的任何内容；报警、记录、备注和报表照常可用。</translation>
    </message>
    <message>
        <source>Ask for a PIN to leave it, or to close the project</source>
        <translation>退出此模式或关闭项目时需要输入密码</translation>
    </message>
    <message>
        <source>The PIN guards against accidents. It is no security: whoever can start Panelside as an engineer can do without it.</source>
        <translation>密码只防误操作，不是安全措施：能以工程师方式启动 Panelside 的人无需密码。</translation>
    </message>
</context>
</TS>
