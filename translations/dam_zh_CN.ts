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
</context>
</TS>
