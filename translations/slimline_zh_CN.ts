<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>“{point}” needs a byte and a type, as in MX100.64:REAL.</source>
        <translation>“{point}”需要字节地址和类型，例如 MX100.64:REAL。</translation>
    </message>
    <message>
        <source>{point} reaches beyond MX100, whose bytes are 0 to 4095.</source>
        <translation>{point} 超出 MX100 的范围（字节 0 至 4095）。</translation>
    </message>
    <message>
        <source>{point} shares a register with a neighbouring byte, which is read and written back. If the PLC changes that byte meanwhile, its change is lost.</source>
        <translation>{point} 与相邻字节共用一个寄存器，该字节会先读出再写回。若 PLC 在此期间改变了该字节，其改动将丢失。</translation>
    </message>
    <message>
        <source>{point} is misaligned: {type} starts at a multiple of {multiple}.</source>
        <translation>{point} 未对齐：{type} 的地址必须是 {multiple} 的倍数。</translation>
    </message>
    <message>
        <source>“{type}” is no type that Panelside reads. The types are {known}.</source>
        <translation>Panelside 不支持类型“{type}”。可用类型：{known}。</translation>
    </message>
    <message>
        <source>A string needs a length from 1 to {limit}, as in STRING(20).</source>
        <translation>字符串需要 1 至 {limit} 的长度，例如 STRING(20)。</translation>
    </message>
    <message>
        <source>“{name}” cannot name a variable. Use one word without : = or a comma, other than clock and epoch.</source>
        <translation>“{name}”不能用作变量名。请使用不含空格、: = 和逗号的名称，且不能是 clock 或 epoch。</translation>
    </message>
    <message>
        <source>There is a variable named {name} already.</source>
        <translation>已存在名为 {name} 的变量。</translation>
    </message>
    <message>
        <source>{name} has no address in MX100, such as AT %MD100.64, so Modbus cannot reach it.</source>
        <translation>{name} 没有 MX100 中的地址（例如 AT %MD100.64），无法通过 Modbus 访问。</translation>
    </message>
    <message>
        <source>{name} shares bytes with {other}.</source>
        <translation>{name} 与 {other} 的字节重叠。</translation>
    </message>
    <message>
        <source>{name} has the same address and type as {other}.</source>
        <translation>{name} 的地址和类型与 {other} 相同。</translation>
    </message>
    <message>
        <source>“{text}” is no declaration like Speed AT %MD100.64 : REAL;</source>
        <translation>“{text}”不是形如 Speed AT %MD100.64 : REAL; 的声明</translation>
    </message>
    <message>
        <source>The text is too long: the limit is {limit} variables and 1 MB.</source>
        <translation>文本过长：上限为 {limit} 个变量和 1 MB。</translation>
    </message>
</context>
</TS>
