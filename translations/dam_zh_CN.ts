<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>{value} is no subnet mask. A usual one is 255.255.255.0.</source>
        <translation>{value} 不是有效的子网掩码。常用值为 255.255.255.0。</translation>
    </message>
    <message>
        <source>{point} cannot be {value}: no device can have that address.</source>
        <translation>{point} 不能设为 {value}：设备不能使用该地址。</translation>
    </message>
    <message>
        <source>With the mask {mask}, {ip} is the subnet&apos;s own address or its broadcast address.</source>
        <translation>子网掩码为 {mask} 时，{ip} 是网络地址或广播地址。</translation>
    </message>
    <message>
        <source>The module&apos;s network settings read as address {ip} and mask {mask}, so its file is not laid out as the manual says. Nothing is written to it; use the vendor&apos;s tool.</source>
        <translation>读到的网络配置为地址 {ip}、掩码 {mask}，说明文件结构与手册不符。不会写入任何内容；请使用厂家的工具。</translation>
    </message>
    <message>
        <source>File 0 and the MAC address are never written, and other files only in one piece from record 0.</source>
        <translation>文件 0 和 MAC 地址不允许写入；其他文件只能从记录 0 开始一次写入。</translation>
    </message>
    <message>
        <source>When the watchdog is switched on or off, bits 1 and 2 of register 512 must be 0.</source>
        <translation>启用或禁用看门狗时，寄存器 512 的位 1 和位 2 必须为 0。</translation>
    </message>
    <message>
        <source>New network settings may apply only after the module restarts. They are verified at the old address; afterwards, give the device its new address in Panelside.</source>
        <translation>新的网络配置可能要在模块重启后才生效。回读校验在原地址上进行；之后请在 Panelside 中修改该设备的地址。</translation>
    </message>
    <message>
        <source>The gateway {gateway} is outside the subnet of {ip} with the mask {mask}.</source>
        <translation>网关 {gateway} 不在 {ip}（掩码 {mask}）所在的子网内。</translation>
    </message>
    <message>
        <source>Panelside is not feeding this watchdog. Unless another program does, the outputs go to their safe values after the time-out.</source>
        <translation>Panelside 未在喂此看门狗。若没有其他程序喂狗，超时后输出将变为安全值。</translation>
    </message>
    <message>
        <source>Panelside feeds this watchdog only while it is connected. After that, the outputs go to their safe values unless another program feeds it.</source>
        <translation>Panelside 仅在连接期间喂狗。断开后若没有其他程序喂狗，输出将变为安全值。</translation>
    </message>
    <message>
        <source>Panelside does not check that {ip} is free. Make sure that no other device has it, or writes may reach the wrong one.</source>
        <translation>Panelside 不检查 {ip} 是否已被占用。请确认没有其他设备使用该地址，否则可能写入错误的设备。</translation>
    </message>
</context>
<context>
    <name>panelside::dam::ChannelPanel</name>
    <message>
        <source>None. The number of channels is among the device&apos;s settings.</source>
        <translation>无。通道数可在设备设置中修改。</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>At power-on</source>
        <translation>上电值</translation>
    </message>
    <message>
        <source>Safe value</source>
        <translation>安全值</translation>
    </message>
    <message>
        <source>Pulse high</source>
        <translation>高电平宽度</translation>
    </message>
    <message>
        <source>Pulse low</source>
        <translation>低电平宽度</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Rose</source>
        <translation>上升沿锁存</translation>
    </message>
    <message>
        <source>Fell</source>
        <translation>下降沿锁存</translation>
    </message>
    <message>
        <source>Mask %1</source>
        <translation>掩码 %1</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>计数值</translation>
    </message>
    <message>
        <source>The watchdog has tripped, so the outputs went to their safe values.</source>
        <translation>看门狗已溢出，输出已变为安全值。</translation>
    </message>
    <message>
        <source>Values in italics are unconfirmed: the manual leaves their layout open.</source>
        <translation>斜体数值尚未确认：手册未说明其排列方式。</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
</context>
<context>
    <name>panelside::dam::EepromPanel</name>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>factory settings and version</source>
        <translation>出厂配置与版本</translation>
    </message>
    <message>
        <source>network settings</source>
        <translation>网络配置</translation>
    </message>
    <message>
        <source>power-on and safe values</source>
        <translation>上电值与安全值</translation>
    </message>
    <message>
        <source>File %1: %2</source>
        <translation>文件 %1：%2</translation>
    </message>
    <message>
        <source>not documented</source>
        <translation>手册未说明</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>For viewing only.</source>
        <translation>仅供查看。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Only the first %1 bytes are shown, since this module&apos;s way of numbering records could not be established.</source>
        <translation>无法确定此模块的记录编号方式，因此只显示前 %1 个字节。</translation>
    </message>
</context>
<context>
    <name>panelside::dam::ModulePanel</name>
    <message>
        <source>Watchdog and network</source>
        <translation>看门狗与网络</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Feed the watchdog while Panelside is connected</source>
        <translation>Panelside 连接期间自动喂狗</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>使能</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Tripped</source>
        <translation>溢出</translation>
    </message>
    <message>
        <source>Reset the watchdog…</source>
        <translation>复位看门狗…</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>看门狗</translation>
    </message>
    <message>
        <source>An enabled watchdog that nobody feeds drives the outputs to their safe values.</source>
        <translation>看门狗启用后若无人喂狗，输出将变为安全值。</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>当前值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>不变</translation>
    </message>
    <message>
        <source>Review network settings…</source>
        <translation>核对网络配置…</translation>
    </message>
    <message>
        <source>Stop feeding the watchdog? Unless another program feeds it, the outputs go to their safe values.</source>
        <translation>要停止喂狗吗？若没有其他程序喂狗，输出将变为安全值。</translation>
    </message>
    <message>
        <source>Stop feeding</source>
        <translation>停止喂狗</translation>
    </message>
    <message>
        <source>Type a new address, mask or gateway first.</source>
        <translation>请先输入新的地址、掩码或网关。</translation>
    </message>
    <message>
        <source>Version: %1</source>
        <translation>版本：%1</translation>
    </message>
</context>
</TS>
