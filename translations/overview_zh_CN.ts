<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>OverviewDialogs</name>
    <message>
        <source>&amp;Record these values</source>
        <translation>记录这些数值(&amp;R)</translation>
    </message>
    <message>
        <source>This device is on no trend page, so only its last ten minutes are shown.</source>
        <translation>此设备未加入趋势，因此只显示最近十分钟。</translation>
    </message>
    <message>
        <source>Main values of %1</source>
        <translation>%1 的主要数值</translation>
    </message>
    <message>
        <source>The overview shows these on the device&apos;s tile, with a small trend of the first number. With none chosen, it shows the usual ones.</source>
        <translation>总览在此设备的卡片上显示这些数值，并绘出其中第一个连续量的小趋势。都不选时显示默认数值。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Value %1</source>
        <translation>数值 %1</translation>
    </message>
    <message>
        <source>For all %1 devices of this type</source>
        <translation>用于此类型的全部 %1 台设备</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
</context>
<context>
    <name>panelside::DeviceTile</name>
    <message>
        <source>Click for the trend, and right-click for more.</source>
        <translation>单击查看趋势，右键单击显示更多操作。</translation>
    </message>
    <message>
        <source>No main values</source>
        <translation>没有主要数值</translation>
    </message>
    <message>
        <source>No alarm</source>
        <translation>无报警</translation>
    </message>
    <message>
        <source>Returned: %1</source>
        <translation>已恢复：%1</translation>
    </message>
    <message>
        <source>Shelved: %1</source>
        <translation>已搁置：%1</translation>
    </message>
</context>
<context>
    <name>panelside::OverviewPage</name>
    <message>
        <source>Show the &amp;trend</source>
        <translation>查看趋势(&amp;T)</translation>
    </message>
    <message>
        <source>Show the &amp;device</source>
        <translation>查看设备(&amp;D)</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>O&amp;verview</source>
        <translation>总览(&amp;V)</translation>
    </message>
    <message>
        <source>Main value&amp;s…</source>
        <translation>主要数值(&amp;S)…</translation>
    </message>
</context>
</TS>
