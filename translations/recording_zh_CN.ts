<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>GapText</name>
    <message>
        <source>Panelside was closed</source>
        <translation>Panelside 已关闭</translation>
    </message>
    <message>
        <source>Crash or power cut</source>
        <translation>程序崩溃或断电</translation>
    </message>
    <message>
        <source>Computer asleep, or its clock set forward</source>
        <translation>电脑休眠，或时钟被调快</translation>
    </message>
    <message>
        <source>Disk full</source>
        <translation>磁盘已满</translation>
    </message>
    <message>
        <source>History could not be written</source>
        <translation>无法写入历史数据</translation>
    </message>
    <message>
        <source>Handed over to the window</source>
        <translation>交由窗口记录</translation>
    </message>
    <message>
        <source>Project changed</source>
        <translation>项目已更改</translation>
    </message>
    <message>
        <source>No points in any trend</source>
        <translation>趋势中没有点位</translation>
    </message>
    <message>
        <source>Line used by another program</source>
        <translation>线路被其他程序占用</translation>
    </message>
    <message>
        <source>Device offline</source>
        <translation>设备离线</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>未记录</translation>
    </message>
    <message>
        <source>Some values were not read</source>
        <translation>部分数值未读到</translation>
    </message>
</context>
<context>
    <name>ProjectRecorder</name>
    <message>
        <source>Recording has stopped.</source>
        <translation>记录已停止。</translation>
    </message>
    <message>
        <source>A window has the project open. Recording goes on here when it closes.</source>
        <translation>有窗口打开了此项目。窗口关闭后，将在此继续记录。</translation>
    </message>
    <message>
        <source>Recording to %1.</source>
        <translation>正在记录到 %1。</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>在线。</translation>
    </message>
    <message>
        <source>--%1 goes with named points. A whole project is recorded as its trends say.</source>
        <translation>--%1 只用于指定点位的记录。整个项目按其趋势设置记录。</translation>
    </message>
    <message>
        <source>The background recorder does not answer.</source>
        <translation>后台记录程序没有响应。</translation>
    </message>
    <message>
        <source>No background recorder is running for this project.</source>
        <translation>此项目没有正在运行的后台记录程序。</translation>
    </message>
</context>
<context>
    <name>panelside::RecordingIndicator</name>
    <message>
        <source>Show the &amp;trends</source>
        <translation>显示趋势(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Keep recording after the window closes</source>
        <translation>关闭窗口后继续记录(&amp;K)</translation>
    </message>
    <message>
        <source>Not recording</source>
        <translation>未在记录</translation>
    </message>
    <message>
        <source>Add points to a trend to record them.</source>
        <translation>把点位添加到趋势即可记录。</translation>
    </message>
    <message>
        <source>Recording fails</source>
        <translation>记录失败</translation>
    </message>
    <message>
        <source>Recording, but no values</source>
        <translation>正在记录，但没有数据</translation>
    </message>
    <message>
        <source>No device with a trend is answering.</source>
        <translation>趋势中的设备均无应答。</translation>
    </message>
    <message>
        <source>Recording, also after closing</source>
        <translation>正在记录，关闭后继续</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>正在记录</translation>
    </message>
    <message>
        <source>Every point of every trend is stored in %1.</source>
        <translation>所有趋势中的点位都保存在 %1。</translation>
    </message>
    <message>
        <source>Keep recording in the background?</source>
        <translation>要在后台继续记录吗？</translation>
    </message>
    <message>
        <source>The trends then go on with no window, until you log out or shut down. No setting of a device is changed. Open the project again to see them, or to stop.</source>
        <translation>窗口关闭后趋势将继续记录，直到注销或关机。不会更改设备的任何设置。再次打开项目即可查看趋势或停止记录。</translation>
    </message>
    <message>
        <source>&amp;Keep recording</source>
        <translation>继续记录(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Stop recording</source>
        <translation>停止记录(&amp;S)</translation>
    </message>
</context>
</TS>
