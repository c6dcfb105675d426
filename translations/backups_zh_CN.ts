<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>{device} has no settings that are known. Name the points to back up.</source>
        <translation>{device} 没有已知的设置项。请指定要备份的数据点。</translation>
    </message>
    <message>
        <source>The backup of {device} was edited or damaged after it was made: its checksum does not match.</source>
        <translation>{device} 的备份在生成后被修改或已损坏：校验和不符。</translation>
    </message>
    <message>
        <source>The value of {point} disagrees with its raw registers.</source>
        <translation>{point} 的数值与其原始寄存器不一致。</translation>
    </message>
    <message>
        <source>Not everything could be read from {device}.</source>
        <translation>未能读取 {device} 的全部内容。</translation>
    </message>
    <message>
        <source>These are different kinds of device: the source is of type {saved}, and the target of type {target}.</source>
        <translation>设备类型不同：来源为 {saved}，目标为 {target}。</translation>
    </message>
    <message>
        <source>These are different kinds of device: their register lists do not agree on {point}.</source>
        <translation>设备类型不同：两者的寄存器表对 {point} 的定义不一致。</translation>
    </message>
    <message>
        <source>The backup has no device called {device}. Choose one of these: {known}.</source>
        <translation>备份中没有名为 {device} 的设备。请从以下设备中选择：{known}。</translation>
    </message>
    <message>
        <source>Another unit or version: {point} is {saved} in the source and {found} in the target.</source>
        <translation>不是同一台设备或版本不同：{point} 在来源中为 {saved}，在目标中为 {found}。</translation>
    </message>
    <message>
        <source>The backup holds no value for {point}.</source>
        <translation>备份中没有 {point} 的值。</translation>
    </message>
    <message>
        <source>{point} is never restored: it is a measurement, live state, an output, an action or a clock.</source>
        <translation>{point} 不会被恢复：它属于测量值、运行状态、输出、动作或时钟。</translation>
    </message>
    <message>
        <source>{point} cannot be restored, since the target does not give it.</source>
        <translation>无法恢复 {point}，因为无法从目标设备读到它。</translation>
    </message>
    <message>
        <source>{point} cannot be restored, since the target defines it differently.</source>
        <translation>无法恢复 {point}，因为目标设备对它的定义不同。</translation>
    </message>
    <message>
        <source>{point} cannot be restored: the backup assumed {setting} = {assumed}, but the answer is {answer}, so it was read from the wrong address.</source>
        <translation>无法恢复 {point}：备份时假定 {setting} = {assumed}，而实际为 {answer}，因此当时读取的地址有误。</translation>
    </message>
    <message>
        <source>{point} was {saved} in the source, but the same registers will read {value} on this device.</source>
        <translation>{point} 在来源中为 {saved}，但相同的寄存器内容在此设备上将读作 {value}。</translation>
    </message>
    <message>
        <source>Nothing was written, because the present values could not be saved first.</source>
        <translation>未写入任何内容，因为无法先保存当前值。</translation>
    </message>
    <message>
        <source>The project has no devices.</source>
        <translation>项目中没有设备。</translation>
    </message>
</context>
</TS>
