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
<context>
    <name>panelside::slimline::PasteDialog</name>
    <message>
        <source>Declarations</source>
        <translation>变量声明</translation>
    </message>
    <message>
        <source>Paste declarations</source>
        <translation>粘贴变量声明</translation>
    </message>
    <message>
        <source>How the lines are read</source>
        <translation>各行的解析结果</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Address and type</source>
        <translation>地址和类型</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>&amp;Add variables</source>
        <translation>添加变量(&amp;A)</translation>
    </message>
    <message>
        <source>Add variables</source>
        <translation>添加变量</translation>
    </message>
    <message>
        <source>Paste the variables from the PLC&apos;s program. One whose name is in the table already moves to its new address.</source>
        <translation>请粘贴 PLC 程序中的变量声明。表中已有的同名变量将改用新地址。</translation>
    </message>
    <message>
        <source>To be added: %1. Left out, for the reasons above: %2.</source>
        <translation>将添加 %1 个。因上述原因跳过 %2 个。</translation>
    </message>
</context>
<context>
    <name>panelside::slimline::VariableDialog</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>It is a &amp;setting: restore it from backups</source>
        <translation>这是设定参数：从备份恢复时写入(&amp;S)</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设定参数</translation>
    </message>
    <message>
        <source>Edit variable</source>
        <translation>编辑变量</translation>
    </message>
    <message>
        <source>Add variable</source>
        <translation>添加变量</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>&amp;Address (byte):</source>
        <translation>地址（字节）(&amp;A)：</translation>
    </message>
    <message>
        <source>&amp;Type:</source>
        <translation>类型(&amp;T)：</translation>
    </message>
    <message>
        <source>&amp;Length:</source>
        <translation>长度(&amp;L)：</translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation>单位(&amp;U)：</translation>
    </message>
    <message>
        <source>Co&amp;mment:</source>
        <translation>注释(&amp;M)：</translation>
    </message>
</context>
<context>
    <name>panelside::slimline::VariableModel</name>
    <message>
        <source>A restore writes only the variables that are ticked as settings.</source>
        <translation>恢复时只写入勾选为设定参数的变量。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设定参数</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
</context>
<context>
    <name>panelside::slimline::VariablesPanel</name>
    <message>
        <source>&amp;Clock:</source>
        <translation>时钟(&amp;C)：</translation>
    </message>
    <message>
        <source>Ep&amp;och:</source>
        <translation>Unix 时间戳(&amp;O)：</translation>
    </message>
    <message>
        <source>The epoch as a date</source>
        <translation>Unix 时间戳对应的日期</translation>
    </message>
    <message>
        <source>seconds since 1970, which is %1</source>
        <translation>秒（自 1970 年起），即 %1</translation>
    </message>
    <message>
        <source>&amp;Add variable…</source>
        <translation>添加变量(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Paste declarations…</source>
        <translation>粘贴变量声明(&amp;P)…</translation>
    </message>
    <message>
        <source>Re&amp;move…</source>
        <translation>移除(&amp;M)…</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>No variables yet. Paste their declarations from the PLC&apos;s program, such as Speed AT %MD100.64 : REAL;</source>
        <translation>还没有变量。请粘贴 PLC 程序中的变量声明，例如 Speed AT %MD100.64 : REAL;</translation>
    </message>
    <message>
        <source>Remove %1 from the project? The PLC&apos;s memory does not change.</source>
        <translation>从项目中移除 %1？PLC 的内存不会改变。</translation>
    </message>
    <message>
        <source>Remove %1 variables from the project? The PLC&apos;s memory does not change.</source>
        <translation>从项目中移除 %1 个变量？PLC 的内存不会改变。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Ed&amp;it…</source>
        <translation>编辑(&amp;I)…</translation>
    </message>
</context>
</TS>
