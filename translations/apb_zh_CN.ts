<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>ApbIo</name>
    <message>
        <source>Run or stop</source>
        <translation>运行或停止</translation>
    </message>
    <message>
        <source>Program: unknown</source>
        <translation>程序：未知</translation>
    </message>
    <message>
        <source>Program running</source>
        <translation>程序运行中</translation>
    </message>
    <message>
        <source>Program stopped</source>
        <translation>程序已停止</translation>
    </message>
    <message>
        <source>Settle what the manual leaves open:</source>
        <translation>请确认手册未说明的事项：</translation>
    </message>
    <message>
        <source>Modbus &amp;address:</source>
        <translation>站号(&amp;A)：</translation>
    </message>
    <message>
        <source>Inputs I</source>
        <translation>输入 I</translation>
    </message>
    <message>
        <source>Outputs Q</source>
        <translation>输出 Q</translation>
    </message>
    <message>
        <source>Flags M</source>
        <translation>中间继电器 M</translation>
    </message>
</context>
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
    <message>
        <source>“{value}” is no scale. Type a number other than 0, such as 0.1.</source>
        <translation>“{value}”不是有效的倍率。请输入非 0 的数，例如 0.1。</translation>
    </message>
    <message>
        <source>{block} is in the list already. Edit it there, or leave it out of the range.</source>
        <translation>{block} 已在列表中。请在列表中编辑它，或将其从范围中去掉。</translation>
    </message>
    <message>
        <source>{block} cannot be reached as a clock switch: the protocol has room for B0000 to B0255 only.</source>
        <translation>无法把 {block} 作为时钟开关访问：协议只支持 B0000 至 B0255。</translation>
    </message>
    <message>
        <source>Group {group} has not been read, or lacks its date. Nothing was shifted.</source>
        <translation>第 {group} 组尚未读到，或缺少日期。未作任何平移。</translation>
    </message>
    <message>
        <source>It is not certain that the address {unit} is free, so it was not written.</source>
        <translation>无法确定站号 {unit} 未被占用，因此未写入。</translation>
    </message>
    <message>
        <source>{point} would use the mode coding {setting}, but the PLC&apos;s own groups prove {proven}. Change that answer in the device settings (mode-coding={proven}).</source>
        <translation>{point} 将使用模式编码 {setting}，但 PLC 中的组证明编码为 {proven}。请在设备设置中修改该答案（mode-coding={proven}）。</translation>
    </message>
</context>
<context>
    <name>panelside::apb::BlockDialog</name>
    <message>
        <source>Block numbers</source>
        <translation>块号</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Add blocks</source>
        <translation>添加功能块</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>编辑 %1</translation>
    </message>
    <message>
        <source>The PLC does not tell a block&apos;s type, so take number and type from its program. Only the project changes.</source>
        <translation>PLC 不会告知功能块的类型，请按其程序填写块号和类型。此操作只修改项目。</translation>
    </message>
    <message>
        <source>&amp;Numbers (5, or 0-9, 12):</source>
        <translation>块号（5 或 0-9, 12）(&amp;N)：</translation>
    </message>
    <message>
        <source>Number:</source>
        <translation>块号：</translation>
    </message>
    <message>
        <source>&amp;Type:</source>
        <translation>类型(&amp;T)：</translation>
    </message>
    <message>
        <source>&amp;Label:</source>
        <translation>标签(&amp;L)：</translation>
    </message>
    <message>
        <source>&amp;Parameters:</source>
        <translation>参数个数(&amp;P)：</translation>
    </message>
    <message>
        <source>Names and scales</source>
        <translation>名称和倍率</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Scale (0.1 shows 25 as 2.5)</source>
        <translation>倍率（0.1 将 25 显示为 2.5）</translation>
    </message>
    <message>
        <source>Running value</source>
        <translation>运行值</translation>
    </message>
    <message>
        <source>add blocks to %1</source>
        <translation>为 %1 添加功能块</translation>
    </message>
    <message>
        <source>edit a block of %1</source>
        <translation>编辑 %1 的功能块</translation>
    </message>
</context>
<context>
    <name>panelside::apb::BlockModel</name>
    <message>
        <source>No type</source>
        <translation>未指定类型</translation>
    </message>
    <message>
        <source>See the Clock switches tab</source>
        <translation>见“时钟开关”页</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>功能块</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Running value</source>
        <translation>运行值</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
</context>
<context>
    <name>panelside::apb::BlocksPanel</name>
    <message>
        <source>Blocks</source>
        <translation>功能块</translation>
    </message>
    <message>
        <source>Clock switches</source>
        <translation>时钟开关</translation>
    </message>
    <message>
        <source>Inputs and outputs</source>
        <translation>输入和输出</translation>
    </message>
    <message>
        <source>Flags M</source>
        <translation>中间继电器 M</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>&amp;Add blocks…</source>
        <translation>添加功能块(&amp;A)…</translation>
    </message>
    <message>
        <source>Re&amp;move…</source>
        <translation>移除(&amp;M)…</translation>
    </message>
    <message>
        <source>No blocks yet. The PLC does not list its blocks: add them by their numbers in its program.</source>
        <translation>还没有功能块。PLC 不会列出它的功能块，请按程序中的块号添加。</translation>
    </message>
    <message>
        <source>Remove %1 from the project? The PLC&apos;s program does not change.</source>
        <translation>从项目中移除 %1？PLC 的程序不会改变。</translation>
    </message>
    <message>
        <source>Remove %1 blocks from the project? The PLC&apos;s program does not change.</source>
        <translation>从项目中移除 %1 个功能块？PLC 的程序不会改变。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>remove blocks of %1</source>
        <translation>移除 %1 的功能块</translation>
    </message>
    <message>
        <source>Ed&amp;it block…</source>
        <translation>编辑功能块(&amp;I)…</translation>
    </message>
    <message>
        <source>Type a delay as 3 min 20 s or 00:03:20.000.</source>
        <translation>延时可输入为 3 分 20 秒、3m20s 或 00:03:20.000。</translation>
    </message>
</context>
<context>
    <name>panelside::apb::LampGrid</name>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Only with labels</source>
        <translation>只显示有标签的</translation>
    </message>
    <message>
        <source>Force on…</source>
        <translation>强制接通…</translation>
    </message>
    <message>
        <source>Force off…</source>
        <translation>强制断开…</translation>
    </message>
    <message>
        <source>None has a label yet.</source>
        <translation>还没有任何标签。</translation>
    </message>
    <message>
        <source>Select a lamp to label it</source>
        <translation>选择一个指示灯以添加标签</translation>
    </message>
    <message>
        <source>Label of %1</source>
        <translation>%1 的标签</translation>
    </message>
</context>
<context>
    <name>panelside::apb::LampModel</name>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
</context>
<context>
    <name>panelside::apb::ShiftDialog</name>
    <message>
        <source>Shift groups</source>
        <translation>平移各组</translation>
    </message>
    <message>
        <source>Time span</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>推后</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>提前</translation>
    </message>
    <message>
        <source>Groups to shift: %1. Nothing is written before the review.</source>
        <translation>要平移的组：%1。核对之前不会写入。</translation>
    </message>
    <message>
        <source>&amp;Time span:</source>
        <translation>时长(&amp;T)：</translation>
    </message>
    <message>
        <source>&amp;Direction:</source>
        <translation>方向(&amp;D)：</translation>
    </message>
    <message>
        <source>Type whole seconds with their unit, such as 30 min, 1 h 15 min or 00:00:45.</source>
        <translation>请输入带单位的整秒时长，例如 30 分、1 小时 15 分或 00:00:45。</translation>
    </message>
</context>
<context>
    <name>panelside::apb::SwitchModel</name>
    <message>
        <source>Day %1</source>
        <translation>%1 日</translation>
    </message>
    <message>
        <source>This mode ignores the date.</source>
        <translation>此模式不使用日期。</translation>
    </message>
    <message>
        <source>Give a date</source>
        <translation>请填写日期</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>组</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>prepare a group of %1</source>
        <translation>为 %1 预置一组定时</translation>
    </message>
    <message>
        <source>shift times of %1</source>
        <translation>平移 %1 的时间</translation>
    </message>
</context>
<context>
    <name>panelside::apb::SwitchOutlook</name>
    <message>
        <source>‹ Earlier</source>
        <translation>‹ 上一周</translation>
    </message>
    <message>
        <source>This week</source>
        <translation>本周</translation>
    </message>
    <message>
        <source>Later ›</source>
        <translation>下一周 ›</translation>
    </message>
    <message>
        <source>Next switching: unknown</source>
        <translation>下次动作：未知</translation>
    </message>
    <message>
        <source>The PLC&apos;s clock: %1</source>
        <translation>PLC 时钟：%1</translation>
    </message>
    <message>
        <source>Shown with the changes that are not written yet</source>
        <translation>已包含尚未写入的更改</translation>
    </message>
    <message>
        <source>The PLC&apos;s clock holds no valid date; its battery may be flat. Set it on the Clocks page.</source>
        <translation>PLC 时钟中没有有效日期，电池可能已耗尽。请在“时钟”页校时。</translation>
    </message>
    <message>
        <source>The PLC&apos;s weekday disagrees with its date. The picture follows the PLC&apos;s weekday; setting the clock corrects it.</source>
        <translation>PLC 的星期与其日期不符。图中按 PLC 的星期显示；校时即可纠正。</translation>
    </message>
    <message>
        <source>More warnings are marked in the table.</source>
        <translation>其余警告已在表中标出。</translation>
    </message>
    <message>
        <source>The output will not switch again.</source>
        <translation>输出不会再动作。</translation>
    </message>
    <message>
        <source>Next switching: on at %1</source>
        <translation>下次动作：%1 接通</translation>
    </message>
    <message>
        <source>Next switching: off at %1</source>
        <translation>下次动作：%1 断开</translation>
    </message>
    <message>
        <source>Next switching: a conflict at %1</source>
        <translation>下次动作：%1 存在冲突</translation>
    </message>
</context>
<context>
    <name>panelside::apb::SwitchesPanel</name>
    <message>
        <source>Clock switch</source>
        <translation>时钟开关</translation>
    </message>
    <message>
        <source>Compare the readings…</source>
        <translation>对比读数…</translation>
    </message>
    <message>
        <source>&amp;Add clock switch…</source>
        <translation>添加时钟开关(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Shift times…</source>
        <translation>平移时间(&amp;S)…</translation>
    </message>
    <message>
        <source>Moves the selected groups, or all if none is selected, by one time span.</source>
        <translation>将所选各组（未选择则为全部）平移同一时长。</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>时间组</translation>
    </message>
    <message>
        <source>No clock switch yet. Add one by its block number in the PLC&apos;s program.</source>
        <translation>还没有时钟开关。请按 PLC 程序中的块号添加。</translation>
    </message>
    <message>
        <source>Reading the groups…</source>
        <translation>正在读取各组…</translation>
    </message>
    <message>
        <source>The PLC has no groups in this block. Check that its number is a clock switch&apos;s.</source>
        <translation>PLC 的此功能块中没有时间组。请检查该块号是否为时钟开关。</translation>
    </message>
    <message>
        <source>The modes in italics may mean Saturday or Sat–Sun: the manual leaves their coding open.</source>
        <translation>斜体的模式可能是“星期六”，也可能是“周六至周日”：手册未说明其编码。</translation>
    </message>
    <message>
        <source>The PLC is not connected. Prepare its groups here, or take them from a backup with Device &gt; Prepared values.</source>
        <translation>PLC 未连接。可在此预置各组，或通过“设备 &gt; 预置值”从备份中取用。</translation>
    </message>
    <message>
        <source>Prepare a &amp;group</source>
        <translation>预置一组(&amp;G)</translation>
    </message>
    <message>
        <source>The PLC&apos;s program must have these groups already. Any further groups that it has stay as they are.</source>
        <translation>PLC 程序中必须已有这些组。PLC 中多出的组保持不变。</translation>
    </message>
    <message>
        <source>To add or remove a group, use the APB&apos;s own software, and then press Read again.</source>
        <translation>如需增删组，请使用 APB 自带的软件，然后单击“重新读取”。</translation>
    </message>
</context>
<context>
    <name>panelside::apb::WeekView</name>
    <message>
        <source>Sun</source>
        <translation>周日</translation>
    </message>
    <message>
        <source>Mon</source>
        <translation>周一</translation>
    </message>
    <message>
        <source>Tue</source>
        <translation>周二</translation>
    </message>
    <message>
        <source>Wed</source>
        <translation>周三</translation>
    </message>
    <message>
        <source>Thu</source>
        <translation>周四</translation>
    </message>
    <message>
        <source>Fri</source>
        <translation>周五</translation>
    </message>
    <message>
        <source>Sat</source>
        <translation>周六</translation>
    </message>
    <message>
        <source>When the output is on</source>
        <translation>输出接通的时段</translation>
    </message>
    <message>
        <source>%1 unclear</source>
        <translation>%1 不确定</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>off all day</source>
        <translation>全天断开</translation>
    </message>
</context>
</TS>
