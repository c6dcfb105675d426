<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>{block} has no clock-switch group {group}. Groups are added in the APB&apos;s own software.</source>
        <translation>{block} 没有第 {group} 组时钟开关。只能在 APB 编程软件中添加组。</translation>
    </message>
    <message>
        <source>Group {group} lies beyond the last group of {block}. Over Modbus a group can be changed, but not added: use the APB&apos;s own software.</source>
        <translation>第 {group} 组位于 {block} 的最后一组之后。通过 Modbus 只能修改组，不能添加组，请使用 APB 编程软件。</translation>
    </message>
    <message>
        <source>The list of {block} is incomplete: group {group} could not be read.</source>
        <translation>{block} 的列表不完整：无法读取第 {group} 组。</translation>
    </message>
    <message>
        <source>Group {group} of {block} holds no valid date for this mode. Give a date with it.</source>
        <translation>{block} 的第 {group} 组没有适用于此模式的有效日期。请同时给出日期。</translation>
    </message>
    <message>
        <source>Function 42 must write one whole group, with a valid state, mode and time.</source>
        <translation>功能码 42 必须写入完整的一组，且状态、模式和时间均有效。</translation>
    </message>
    <message>
        <source>{point} would use the mode coding {setting}, but the PLC&apos;s own groups prove {proven}. Use mode-coding={proven}.</source>
        <translation>{point} 将使用模式编码 {setting}，但 PLC 中的组证明编码为 {proven}。请使用 mode-coding={proven}。</translation>
    </message>
    <message>
        <source>{point} lies among the clock, the address and the blocks, which take exactly one whole value a request.</source>
        <translation>{point} 位于时钟、站号和功能块区域，该区域每次请求只能写入一个完整的值。</translation>
    </message>
    <message>
        <source>Another device on this link has the address {unit}.</source>
        <translation>此链路上已有设备使用站号 {unit}。</translation>
    </message>
    <message>
        <source>The PLC stored the new address, but still answers at {unit}. If it moves after a restart, edit the device.</source>
        <translation>PLC 已保存新站号，但仍以站号 {unit} 应答。若重启后站号改变，请编辑该设备。</translation>
    </message>
    <message>
        <source>Other devices take address 0 as a broadcast. Keep this PLC alone on its line.</source>
        <translation>其他设备会把站号 0 当作广播。请确保线路上只有这台 PLC。</translation>
    </message>
    <message>
        <source>“{value}” names no blocks. Type numbers from 0 to 511, such as 5 or 0-9, 12.</source>
        <translation>“{value}”不是有效的块号。请输入 0 至 511 的编号，例如 5 或 0-9, 12。</translation>
    </message>
    <message>
        <source>Group {group} switches on, and no group switches off after it.</source>
        <translation>第 {group} 组接通后，没有任何一组将其断开。</translation>
    </message>
    <message>
        <source>Groups {group} and {other} conflict: one switches on and the other off, both at {time} on the same day.</source>
        <translation>第 {group} 组与第 {other} 组冲突：同一天的 {time}，一组接通而另一组断开。</translation>
    </message>
    <message>
        <source>Group {group} will not switch again: {date} has passed.</source>
        <translation>第 {group} 组不会再动作：{date} 已过。</translation>
    </message>
    <message>
        <source>Group {group} would move to other days, which its mode or date cannot express. Nothing was shifted.</source>
        <translation>第 {group} 组将移到其他日期，而其模式或日期无法表示。未作任何平移。</translation>
    </message>
</context>
</TS>
