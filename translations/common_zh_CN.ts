<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>Nothing can be changed in operator mode.</source>
        <translation>操作员模式下不能进行任何更改。</translation>
    </message>
    <message>
        <source>Registers {first} to {last} set this machine in motion, so Panelside never writes them.</source>
        <translation>寄存器 {first} 到 {last} 会使机器动作，Panelside 不会写入。</translation>
    </message>
    <message>
        <source>Unit 0 cannot be used on a link with other devices, which would take it for a broadcast.</source>
        <translation>链路上还有其他设备时不能使用站号 0，它们会将其视为广播。</translation>
    </message>
    <message>
        <source>{point} may be written only while {required} is {value}, and it is not.</source>
        <translation>只有 {required} 为 {value} 时才能写入 {point}，当前不满足。</translation>
    </message>
    <message>
        <source>That write would leave {point} with a part of a value. Write {point} by its name.</source>
        <translation>该写入会使 {point} 的值不完整。请按名称写入 {point}。</translation>
    </message>
    <message>
        <source>{point} could not be read first, so this was not written.</source>
        <translation>未能先读取 {point}，因此没有写入。</translation>
    </message>
    <message>
        <source>The changes to {point} and {other} contradict each other. Make one of them.</source>
        <translation>对 {point} 和 {other} 的更改相互冲突，请只保留一项。</translation>
    </message>
    <message>
        <source>{point} depends on a question that the manual leaves open. Confirm the device setting {setting} ({choices}) first.</source>
        <translation>{point} 取决于手册未说明的问题。请先确认设备设置 {setting}（{choices}）。</translation>
    </message>
    <message>
        <source>{cause} That needs your consent, so nothing was written.</source>
        <translation>{cause}这需要您的同意，因此没有写入任何内容。</translation>
    </message>
    <message>
        <source>The device&apos;s settings were changed after the review, so nothing was written. Review again.</source>
        <translation>核对之后设备设置已更改，因此没有写入任何内容。请重新核对。</translation>
    </message>
    <message>
        <source>The change could not be recorded in the change log, so it was not sent.</source>
        <translation>无法将更改记入变更记录，因此没有发送。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>{point} was written as {written}, but reads back as {read}.</source>
        <translation>{point} 写入值为 {written}，但回读值为 {read}。</translation>
    </message>
    <message>
        <source>The device acknowledged {point}, but it could not be read back.</source>
        <translation>设备已应答 {point} 的写入，但无法回读。</translation>
    </message>
    <message>
        <source>It is unknown whether {point} was written. Check it at the device.</source>
        <translation>无法确定 {point} 是否已写入，请在设备上核实。</translation>
    </message>
    <message>
        <source>{point} was not written: it still has its old value.</source>
        <translation>{point} 未写入：仍为原值。</translation>
    </message>
    <message>
        <source>{required} must be set to {value} before {point} is written.</source>
        <translation>写入 {point} 之前必须先将 {required} 设为 {value}。</translation>
    </message>
    <message>
        <source>{point} changes how the device is reached.</source>
        <translation>{point} 会改变设备的连接方式。</translation>
    </message>
    <message>
        <source>This request is no known read, so it may change the device.</source>
        <translation>此请求不是已知的读操作，可能会更改设备。</translation>
    </message>
    <message>
        <source>This write to {point} cannot be read back. It is sent once, and never repeated.</source>
        <translation>对 {point} 的此次写入无法回读，只发送一次，不会重发。</translation>
    </message>
    <message>
        <source>The present value of {point} is unknown.</source>
        <translation>{point} 的当前值未知。</translation>
    </message>
    <message>
        <source>{file} cannot be read: {detail}.</source>
        <translation>无法读取 {file}：{detail}。</translation>
    </message>
    <message>
        <source>{file} could not be saved, and is as it was: {detail}.</source>
        <translation>无法保存 {file}，原文件未改动：{detail}。</translation>
    </message>
    <message>
        <source>{file} is larger than the limit of {limit} MB.</source>
        <translation>{file} 超过了 {limit} MB 的上限。</translation>
    </message>
    <message>
        <source>{file} is not a text file in a known encoding.</source>
        <translation>{file} 不是已知编码的文本文件。</translation>
    </message>
    <message>
        <source>{file} cannot be used. {cause}</source>
        <translation>无法使用 {file}。{cause}</translation>
    </message>
    <message>
        <source>It is damaged or cut off at line {line}.</source>
        <translation>文件在第 {line} 行损坏或被截断。</translation>
    </message>
    <message>
        <source>It is nested deeper than the limit of {limit} levels.</source>
        <translation>嵌套超过了 {limit} 层的上限。</translation>
    </message>
    <message>
        <source>It has more entries than the limit of {limit}.</source>
        <translation>条目数超过了 {limit} 的上限。</translation>
    </message>
    <message>
        <source>It is not a file of the kind “{format}”.</source>
        <translation>它不是“{format}”类型的文件。</translation>
    </message>
    <message>
        <source>It was saved by a newer Panelside (format version {version}; this one knows {known}). Update Panelside to open it.</source>
        <translation>它由更新版本的 Panelside 保存（格式版本 {version}，本程序支持到 {known}）。请升级 Panelside 后再打开。</translation>
    </message>
    <message>
        <source>“{field}” is missing.</source>
        <translation>缺少“{field}”。</translation>
    </message>
    <message>
        <source>“{field}” is not a known entry; check its spelling.</source>
        <translation>“{field}”不是已知的条目，请检查拼写。</translation>
    </message>
    <message>
        <source>“{field}” appears twice.</source>
        <translation>“{field}”出现了两次。</translation>
    </message>
    <message>
        <source>“{field}” cannot be {value}.</source>
        <translation>“{field}”不能是 {value}。</translation>
    </message>
    <message>
        <source>Another device is already named {name}.</source>
        <translation>已有名为 {name} 的设备。</translation>
    </message>
    <message>
        <source>Give the device a name.</source>
        <translation>请为设备命名。</translation>
    </message>
    <message>
        <source>Choose a port, or type an address.</source>
        <translation>请选择串口或输入地址。</translation>
    </message>
    <message>
        <source>{name} already has unit {unit} on this link.</source>
        <translation>此链路上的站号 {unit} 已被 {name} 使用。</translation>
    </message>
    <message>
        <source>The project has no device named {name}. It has: {known}.</source>
        <translation>项目中没有名为 {name} 的设备。现有设备：{known}。</translation>
    </message>
    <message>
        <source>This device has no point named “{point}”.</source>
        <translation>此设备没有名为“{point}”的点位。</translation>
    </message>
    <message>
        <source>“{point}” is no raw point. Write coil:7, di:7, ir:7, hr:7, hr:7:f32 or hr:0x10:i32:CDAB, with an address from 0 to 65535.</source>
        <translation>“{point}”不是有效的原始点位。请写成 coil:7、di:7、ir:7、hr:7、hr:7:f32 或 hr:0x10:i32:CDAB，地址范围为 0 到 65535。</translation>
    </message>
    <message>
        <source>{point} is read-only.</source>
        <translation>{point} 为只读。</translation>
    </message>
    <message>
        <source>{point} can be written, but not read.</source>
        <translation>{point} 只能写入，不能读取。</translation>
    </message>
    <message>
        <source>{point} takes a number, and “{value}” is none.</source>
        <translation>{point} 需要数字，“{value}”不是数字。</translation>
    </message>
    <message>
        <source>The comma in “{value}” for {point} could mark decimals or thousands. Use a decimal point, or leave the comma out.</source>
        <translation>{point} 的值“{value}”中的逗号既可能是小数点也可能是千位分隔符。请改用小数点或去掉逗号。</translation>
    </message>
    <message>
        <source>{value} is out of range: {point} takes {min} to {max}.</source>
        <translation>{value} 超出范围：{point} 的范围为 {min} 到 {max}。</translation>
    </message>
    <message>
        <source>{value} has too many decimals: {point} goes in steps of {step}.</source>
        <translation>{value} 的小数位过多：{point} 的步长为 {step}。</translation>
    </message>
    <message>
        <source>{point} cannot hold {value} exactly; the nearest is {nearest}.</source>
        <translation>{point} 无法精确保存 {value}，最接近的值是 {nearest}。</translation>
    </message>
    <message>
        <source>{point} cannot be “{value}”. It takes: {choices}.</source>
        <translation>{point} 不能是“{value}”。可选值：{choices}。</translation>
    </message>
    <message>
        <source>“{value}” is no valid value of {point}. Write it as {example}.</source>
        <translation>“{value}”不是 {point} 的有效值。请写成 {example} 的形式。</translation>
    </message>
    <message>
        <source>The text is too long: {point} holds {limit} bytes.</source>
        <translation>文本过长：{point} 最多容纳 {limit} 字节。</translation>
    </message>
    <message>
        <source>The device holds no valid value for {point} (raw {raw}).</source>
        <translation>设备中 {point} 的内容不是有效值（原始值 {raw}）。</translation>
    </message>
    <message>
        <source>“{type}” is no known device type. Known are: {known}.</source>
        <translation>“{type}”不是已知的设备类型。已知类型：{known}。</translation>
    </message>
    <message>
        <source>This device has no setting “{setting}”. It has: {known}.</source>
        <translation>此设备没有设置项“{setting}”。现有设置项：{known}。</translation>
    </message>
    <message>
        <source>The setting {setting} cannot be “{value}”. It takes: {allowed}.</source>
        <translation>设置项 {setting} 不能是“{value}”。可选值：{allowed}。</translation>
    </message>
    <message>
        <source>Unit {unit} is out of range: this device takes {min} to {max}.</source>
        <translation>站号 {unit} 超出范围：此设备的站号为 {min} 到 {max}。</translation>
    </message>
    <message>
        <source>This device does not have function {function}.</source>
        <translation>此设备不支持功能码 {function}。</translation>
    </message>
    <message>
        <source>The write at {point} is too long: this device takes at most {limit} register(s) a request.</source>
        <translation>对 {point} 的写入过长：此设备每次最多写 {limit} 个寄存器。</translation>
    </message>
    <message>
        <source>The device was removed, or its link was changed.</source>
        <translation>设备已被移除，或其链路已更改。</translation>
    </message>
    <message>
        <source>The quotation mark on line {line} is never closed.</source>
        <translation>第 {line} 行的引号没有闭合。</translation>
    </message>
    <message>
        <source>A table may have at most {rows} rows and {columns} columns.</source>
        <translation>表格最多可有 {rows} 行、{columns} 列。</translation>
    </message>
    <message>
        <source>{point} was not sent, since this computer was too busy to meet the second.</source>
        <translation>本机过于繁忙，未能赶上整秒，因此没有发送 {point}。</translation>
    </message>
</context>
</TS>
