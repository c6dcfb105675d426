<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>SupportText</name>
    <message>
        <source>None.</source>
        <translation>无。</translation>
    </message>
    <message>
        <source>Links and devices</source>
        <translation>链路和设备</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>In the last minute: requests %1, replies %2, time-outs %3, damaged %4, refused %5</source>
        <translation>最近一分钟：请求 %1，应答 %2，超时 %3，损坏 %4，被拒绝 %5</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>在线</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>Not asked yet</source>
        <translation>尚未询问</translation>
    </message>
    <message>
        <source>%1: %2 [%3], unit %4, %5</source>
        <translation>%1：%2 [%3]，站号 %4，%5</translation>
    </message>
    <message>
        <source>Its settings: [%1]</source>
        <translation>设备设置：[%1]</translation>
    </message>
    <message>
        <source>Proven by reading: [%1]</source>
        <translation>经读取证实：[%1]</translation>
    </message>
    <message>
        <source>Latest errors on the links</source>
        <translation>链路上最近的错误</translation>
    </message>
    <message>
        <source>Latest frames</source>
        <translation>最近的报文</translation>
    </message>
    <message>
        <source>Latest writes that were not confirmed</source>
        <translation>最近未确认的写入</translation>
    </message>
    <message>
        <source>Open questions of %1</source>
        <translation>%1 的待确认问题</translation>
    </message>
    <message>
        <source>Each is read once under every possible answer. Say above what the device&apos;s own display shows.</source>
        <translation>每个问题都按各种可能的答案各读取一次。请在上方写明设备自身的显示。</translation>
    </message>
    <message>
        <source>The engineer&apos;s answer: %1</source>
        <translation>工程师的回答：%1</translation>
    </message>
    <message>
        <source>The answer that reading proved: %1</source>
        <translation>经读取证实的答案：%1</translation>
    </message>
    <message>
        <source>Reading cannot tell these answers apart.</source>
        <translation>无法通过读取区分这些答案。</translation>
    </message>
</context>
<context>
    <name>panelside::SupportDialog</name>
    <message>
        <source>What happened</source>
        <translation>问题描述</translation>
    </message>
    <message>
        <source>Open questions of</source>
        <translation>读取待确认问题</translation>
    </message>
    <message>
        <source>With the latest &amp;frames</source>
        <translation>包含最近的报文(&amp;F)</translation>
    </message>
    <message>
        <source>Latest frames</source>
        <translation>最近的报文</translation>
    </message>
    <message>
        <source>The support file</source>
        <translation>技术支持文件的内容</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Support file</source>
        <translation>技术支持文件</translation>
    </message>
    <message>
        <source>What you did, what you expected, and what the device&apos;s own display shows</source>
        <translation>做了什么、预期如何，以及设备自身显示什么</translation>
    </message>
    <message>
        <source>No device</source>
        <translation>不读取</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>The file holds just the text below, with your devices&apos; names and addresses. Read it before you pass it on. Panelside sends nothing.</source>
        <translation>文件中只有下面的文字，其中包括设备的名称和地址。发给他人之前请先阅读。Panelside 不会发送任何内容。</translation>
    </message>
    <message>
        <source>Reading %1. Nothing is written.</source>
        <translation>正在读取 %1，不会写入。</translation>
    </message>
    <message>
        <source>Panelside support file</source>
        <translation>Panelside 技术支持文件</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>文本文件 (*.txt)</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>已保存为 %1</translation>
    </message>
    <message>
        <source>Save a &amp;support file…</source>
        <translation>保存技术支持文件(&amp;S)…</translation>
    </message>
</context>
</TS>
