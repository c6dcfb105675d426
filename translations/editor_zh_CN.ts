<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>EditNotices</name>
    <message>
        <source>%1: earlier samples stay as they were read, and a note on the trend marks the change.</source>
        <translation>%1：此前的数据保持读取时的数值，趋势上会用备注标出这次修改。</translation>
    </message>
    <message>
        <source>%1: the unit changes, so the curve starts afresh. Earlier samples are kept apart.</source>
        <translation>%1：单位改变，曲线将重新开始。此前的数据另行保留。</translation>
    </message>
    <message>
        <source>%1: alarm limits are not converted. Check them after saving.</source>
        <translation>%1：报警限值不会换算。保存后请检查。</translation>
    </message>
    <message>
        <source>%1: the least and greatest value are not converted. Check them under Writing.</source>
        <translation>%1：最小值和最大值不会换算，请在“写入”选项卡中核对。</translation>
    </message>
    <message>
        <source>%1: these points overlap. Check their addresses and types.</source>
        <translation>%1：这些点位的地址重叠，请核对地址和类型。</translation>
    </message>
    <message>
        <source>%1: removed, though a pen or an alarm needs it.</source>
        <translation>%1：已删除，但仍有曲线或报警用到它。</translation>
    </message>
</context>
<context>
    <name>EditorDialogs</name>
    <message>
        <source>The list has the same points as the device.</source>
        <translation>该寄存器表与设备现有的点位相同。</translation>
    </message>
    <message>
        <source>New: %1. Different: %2. Gone: %3. Points that stay keep their pens and history.</source>
        <translation>新增 %1 个，不同 %2 个，已不存在 %3 个。保留的点位，其曲线和历史数据不变。</translation>
    </message>
    <message>
        <source>Differences in the newer list</source>
        <translation>新版寄存器表的差异</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>&amp;Take the ticked ones</source>
        <translation>采用勾选项(&amp;T)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Add points</source>
        <translation>添加点位</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Several points are numbered, and follow each other in the device.</source>
        <translation>多个点位会自动编号，地址依次相连。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Save as a device type</source>
        <translation>另存为设备类型</translation>
    </message>
    <message>
        <source>Name of the type</source>
        <translation>类型名称</translation>
    </message>
    <message>
        <source>Replace my type of this name</source>
        <translation>替换我的同名类型</translation>
    </message>
    <message>
        <source>Add device then offers it, in every project on this computer.</source>
        <translation>此后在本机的任何项目中，“添加设备”都会列出该类型。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Preparing the points…</source>
        <translation>正在准备点位…</translation>
    </message>
    <message>
        <source>Comparing the lists…</source>
        <translation>正在比较寄存器表…</translation>
    </message>
    <message>
        <source>Changing the points…</source>
        <translation>正在修改点位…</translation>
    </message>
    <message>
        <source>Tick &amp;all</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>Tick &amp;none</source>
        <translation>全不选(&amp;N)</translation>
    </message>
</context>
<context>
    <name>EditorText</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>数据区</translation>
    </message>
    <message>
        <source>Wire address</source>
        <translation>报文地址</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Length in registers</source>
        <translation>长度（寄存器数）</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>位</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>字顺序</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Scaled by point</source>
        <translation>系数取自点位</translation>
    </message>
    <message>
        <source>That point holds</source>
        <translation>该点位表示</translation>
    </message>
    <message>
        <source>Least value</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Greatest value</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Codes for “no value”</source>
        <translation>“无有效值”代码</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>Named bits</source>
        <translation>状态位</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>读写</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>用途</translation>
    </message>
    <message>
        <source>Write first</source>
        <translation>须先写入</translation>
    </message>
    <message>
        <source>Reading it</source>
        <translation>读取后</translation>
    </message>
    <message>
        <source>From 0, as 100 or 0x64</source>
        <translation>从 0 起，如 100 或 0x64</translation>
    </message>
    <message>
        <source>All; or 3, or 4-7</source>
        <translation>全部；或 3、4-7</translation>
    </message>
    <message>
        <source>Added after the scale</source>
        <translation>乘以系数后再加上</translation>
    </message>
    <message>
        <source>None, or a point&apos;s name</source>
        <translation>无，或填点位名称</translation>
    </message>
    <message>
        <source>Such as 0x7FFF, -32768</source>
        <translation>如 0x7FFF, -32768</translation>
    </message>
    <message>
        <source>0 = Off
1 = Heating</source>
        <translation>0 = 停止
1 = 加热</translation>
    </message>
    <message>
        <source>0 = Running
3 = Fault</source>
        <translation>0 = 运行
3 = 故障</translation>
    </message>
    <message>
        <source>Such as Unlock = 1234</source>
        <translation>如 解锁码 = 1234</translation>
    </message>
    <message>
        <source>Holding registers (03)</source>
        <translation>保持寄存器（03）</translation>
    </message>
    <message>
        <source>Input registers (04)</source>
        <translation>输入寄存器（04）</translation>
    </message>
    <message>
        <source>Coils (01)</source>
        <translation>线圈（01）</translation>
    </message>
    <message>
        <source>Discrete inputs (02)</source>
        <translation>离散输入（02）</translation>
    </message>
    <message>
        <source>Unsigned, %1 bits</source>
        <translation>%1 位无符号</translation>
    </message>
    <message>
        <source>Signed, %1 bits</source>
        <translation>%1 位有符号</translation>
    </message>
    <message>
        <source>Float, %1 bits</source>
        <translation>%1 位浮点</translation>
    </message>
    <message>
        <source>BCD, %1 digits</source>
        <translation>BCD 码，%1 位数字</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>ABCD: high word first</source>
        <translation>ABCD：高字在前</translation>
    </message>
    <message>
        <source>CDAB: low word first</source>
        <translation>CDAB：低字在前</translation>
    </message>
    <message>
        <source>BADC: bytes swapped</source>
        <translation>BADC：字节交换</translation>
    </message>
    <message>
        <source>DCBA: all reversed</source>
        <translation>DCBA：全部倒序</translation>
    </message>
    <message>
        <source>A power of ten</source>
        <translation>10 的幂次</translation>
    </message>
    <message>
        <source>The number of decimals</source>
        <translation>小数位数</translation>
    </message>
    <message>
        <source>Read only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>Read and write</source>
        <translation>读写</translation>
    </message>
    <message>
        <source>Write only</source>
        <translation>只写</translation>
    </message>
    <message>
        <source>Changes nothing</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>Clears it: never poll it</source>
        <translation>清零：不轮询</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <translation>%1：%2 → %3</translation>
    </message>
    <message>
        <source>Value offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>Unit of measure</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>One bit</source>
        <translation>位</translation>
    </message>
    <message>
        <source>Coil %1</source>
        <translation>线圈 %1</translation>
    </message>
    <message>
        <source>Discrete %1</source>
        <translation>离散输入 %1</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>输入 %1</translation>
    </message>
    <message>
        <source>Holding %1</source>
        <translation>保持 %1</translation>
    </message>
    <message>
        <source>If empty, the remark is shown</source>
        <translation>留空则显示备注</translation>
    </message>
</context>
<context>
    <name>Errors</name>
    <message>
        <source>This device&apos;s points are those of its manual, and cannot be edited.</source>
        <translation>此设备的点位来自其手册，不能编辑。</translation>
    </message>
    <message>
        <source>Give the type a name of up to {limit} characters, with a letter or a digit.</source>
        <translation>请为类型取一个不超过 {limit} 个字符的名称，其中须有文字或数字。</translation>
    </message>
    <message>
        <source>You have a type of this name, in {file}. Choose another name, or replace it.</source>
        <translation>已有同名的类型（{file}）。请换一个名称，或选择替换。</translation>
    </message>
    <message>
        <source>{point} is one of a row of points that follow a setting. Change it in the type&apos;s file.</source>
        <translation>{point} 属于一组随设备设置而变的点位，请在类型文件中修改。</translation>
    </message>
    <message>
        <source>{property}: “{value}” cannot be used for {point}.</source>
        <translation>{property}：“{value}”不能用于 {point}。</translation>
    </message>
    <message>
        <source>That does not go with “{property}” of {point}. Change or empty that first.</source>
        <translation>这与 {point} 的“{property}”冲突。请先修改或清空该项。</translation>
    </message>
    <message>
        <source>There already is a point named “{point}”.</source>
        <translation>已有名为“{point}”的点位。</translation>
    </message>
    <message>
        <source>{point} cannot be removed, since {other} needs it.</source>
        <translation>不能删除 {point}，因为 {other} 要用到它。</translation>
    </message>
    <message>
        <source>Backups and scripts still know {point} as “{value}”. Choose another name.</source>
        <translation>备份和脚本仍用“{value}”指代 {point}。请换一个名称。</translation>
    </message>
</context>
<context>
    <name>panelside::PointNotes</name>
    <message>
        <source>%1 was edited (%2). Earlier samples are as they were read.</source>
        <translation>%1 已修改（%2）。此前的数据保持读取时的数值。</translation>
    </message>
    <message>
        <source>%1 was edited (%2). Earlier samples are kept apart.</source>
        <translation>%1 已修改（%2）。此前的数据另行保留。</translation>
    </message>
</context>
<context>
    <name>panelside::editor::DifferenceModel</name>
    <message>
        <source>Differs</source>
        <translation>不同</translation>
    </message>
    <message>
        <source>New: add it</source>
        <translation>新增：添加</translation>
    </message>
    <message>
        <source>Gone: remove it</source>
        <translation>已不存在：删除</translation>
    </message>
    <message>
        <source>%1: %2 (the list has %3)</source>
        <translation>%1：%2（表中为 %3）</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>In the new list</source>
        <translation>在新表中</translation>
    </message>
    <message>
        <source>Taken if ticked</source>
        <translation>勾选后采用</translation>
    </message>
    <message>
        <source>Your edits, which stay</source>
        <translation>你的修改（保留）</translation>
    </message>
    <message>
        <source>Nothing to take</source>
        <translation>无需更新</translation>
    </message>
    <message>
        <source>You removed it: add it again</source>
        <translation>您已删除：重新添加</translation>
    </message>
</context>
<context>
    <name>panelside::editor::DraftModel</name>
    <message>
        <source>No value</source>
        <translation>无有效值</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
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
        <source>Scale</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Not polled</source>
        <translation>不轮询</translation>
    </message>
    <message>
        <source>Newly added</source>
        <translation>新添加</translation>
    </message>
</context>
<context>
    <name>panelside::editor::LiveBox</name>
    <message>
        <source>No point is selected</source>
        <translation>未选择点位</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 项</translation>
    </message>
    <message>
        <source>Raw: %1</source>
        <translation>原始值：%1</translation>
    </message>
    <message>
        <source>Before your edit: %1</source>
        <translation>修改前：%1</translation>
    </message>
</context>
<context>
    <name>panelside::editor::PointEditor</name>
    <message>
        <source>Edit &amp;points…</source>
        <translation>编辑点位(&amp;P)…</translation>
    </message>
    <message>
        <source>Points of %1</source>
        <translation>%1 的点位</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Search by name, description, group or address</source>
        <translation>按名称、说明、分组或地址搜索</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>删除(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>添加(&amp;A)…</translation>
    </message>
    <message>
        <source>Add device now offers the type “%1”.</source>
        <translation>“添加设备”中现已列出类型“%1”。</translation>
    </message>
    <message>
        <source>&amp;Import a newer list…</source>
        <translation>导入新版寄存器表(&amp;I)…</translation>
    </message>
    <message>
        <source>Save as a &amp;type…</source>
        <translation>另存为类型(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>There are no points yet. Add some, or import a list.</source>
        <translation>还没有点位。请添加点位，或导入寄存器表。</translation>
    </message>
    <message>
        <source>Close without saving your changes to the points?</source>
        <translation>不保存对点位的修改就关闭吗？</translation>
    </message>
    <message>
        <source>Do not save</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>Preparing the points…</source>
        <translation>正在准备点位…</translation>
    </message>
    <message>
        <source>Edit name, scale, address…</source>
        <translation>编辑名称、系数、地址…</translation>
    </message>
</context>
<context>
    <name>panelside::editor::PointForm</name>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>The value is the register times the scale, plus the offset.</source>
        <translation>数值 = 寄存器 × 系数 + 偏移。</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>Naming</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>One a line. Each named bit also becomes a point of its own.</source>
        <translation>每行一项。每个状态位也会成为单独的点位。</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>A restore writes the points whose purpose is Setting.</source>
        <translation>恢复备份时，写入用途为“设定参数”的点位。</translation>
    </message>
    <message>
        <source>(differs)</source>
        <translation>（各不相同）</translation>
    </message>
    <message>
        <source>A renamed point keeps its pens, history, alarms and backups.</source>
        <translation>点位改名后，其曲线、历史数据、报警和备份均保留。</translation>
    </message>
    <message>
        <source>Files and scripts go on calling it “%1”.</source>
        <translation>文件和脚本中仍称其为“%1”。</translation>
    </message>
</context>
</TS>
