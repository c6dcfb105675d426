<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>panelside::DuplicateDialog</name>
    <message>
        <source>Units</source>
        <translation>站号</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>复制 %1</translation>
    </message>
    <message>
        <source>such as 2-8, 12</source>
        <translation>例如 2-8, 12</translation>
    </message>
    <message>
        <source>To &amp;units, such as 2-8</source>
        <translation>目标站号，例如 2-8(&amp;U)</translation>
    </message>
    <message>
        <source>%1 (unit %2)</source>
        <translation>%1（站号 %2）</translation>
    </message>
    <message>
        <source>Adds %1.</source>
        <translation>将添加 %1。</translation>
    </message>
    <message>
        <source>Adds %1 devices, from %2 to %3.</source>
        <translation>将添加 %1 台设备，从 %2 到 %3。</translation>
    </message>
    <message>
        <source>Units that already have a device are left out.</source>
        <translation>已有设备的站号将被跳过。</translation>
    </message>
    <message>
        <source>duplicate %1</source>
        <translation>复制 %1</translation>
    </message>
    <message>
        <source>The copies share the link %1, and get this device&apos;s settings in the project, its answers, labels, alarms and trend page. Nothing is written to any device.</source>
        <translation>副本共用链路 %1，并沿用本设备在项目中的设置、已确认的答案、标签、报警和曲线组。不会向任何设备写入。</translation>
    </message>
</context>
<context>
    <name>panelside::LinkDialog</name>
    <message>
        <source>Edit link</source>
        <translation>编辑链路</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>链路</translation>
    </message>
    <message>
        <source>Link options</source>
        <translation>链路选项</translation>
    </message>
    <message>
        <source>This is how Panelside reaches %1. The devices&apos; own settings are not changed.</source>
        <translation>Panelside 通过此链路访问 %1。设备自身的设置不会改变。</translation>
    </message>
    <message>
        <source>edit link %1</source>
        <translation>编辑链路 %1</translation>
    </message>
    <message>
        <source>Panelside feeds the watchdog of %1. Once disconnected, the outputs may go to their safe values.</source>
        <translation>Panelside 正在为 %1 喂看门狗。断开后，输出可能变为安全值。</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>断开(&amp;D)</translation>
    </message>
    <message>
        <source>D&amp;uplicate device…</source>
        <translation>复制设备(&amp;U)…</translation>
    </message>
    <message>
        <source>Edit &amp;link…</source>
        <translation>编辑链路(&amp;L)…</translation>
    </message>
    <message>
        <source>Disconnect or connect lin&amp;k</source>
        <translation>断开或连接链路(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>连接(&amp;C)</translation>
    </message>
</context>
</TS>
