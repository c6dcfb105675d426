<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>“{value}” is no list of units. Write them as 1-32, 247, each from 0 to 255.</source>
        <translation>“{value}”不是有效的站号列表。请写成 1-32, 247 的形式，每个站号为 0 至 255。</translation>
    </message>
    <message>
        <source>“{value}” is no address range. Write it as 192.168.1.10-50 or 192.168.1.0/24.</source>
        <translation>“{value}”不是有效的地址范围。请写成 192.168.1.10-50 或 192.168.1.0/24 的形式。</translation>
    </message>
    <message>
        <source>One search covers at most {limit} addresses.</source>
        <translation>一次最多搜索 {limit} 个地址。</translation>
    </message>
    <message>
        <source>Something answered unit {unit} on {link}, but not validly. The baud rate or parity may differ, or two devices may share that unit.</source>
        <translation>{link} 上的站号 {unit} 有应答，但内容无效。可能是波特率或校验位不同，或两台设备站号相同。</translation>
    </message>
</context>
</TS>
