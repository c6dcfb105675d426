<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>BackupText</name>
    <message>
        <source>Complete. Values: %1.</source>
        <translation>完整，共 %1 个值。</translation>
    </message>
    <message>
        <source>Incomplete. Values read: %1 of %2.</source>
        <translation>不完整，%2 个值中读到 %1 个。</translation>
    </message>
    <message>
        <source>Missing: %1 and %2 more.</source>
        <translation>缺少：%1，另有 %2 个。</translation>
    </message>
    <message>
        <source>Missing: %1.</source>
        <translation>缺少：%1。</translation>
    </message>
    <message>
        <source>The complete backup that had this name is now %1.</source>
        <translation>原先同名的完整备份已另存为 %1。</translation>
    </message>
    <message>
        <source>The old values are saved in %1.</source>
        <translation>原值已保存到 %1。</translation>
    </message>
    <message>
        <source>Invalid (%1)</source>
        <translation>无效（%1）</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>未读到</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>Cannot be compared</source>
        <translation>无法比较</translation>
    </message>
    <message>
        <source>Only in the source</source>
        <translation>仅来源有</translation>
    </message>
    <message>
        <source>Only in the target</source>
        <translation>仅目标有</translation>
    </message>
    <message>
        <source>Differs; never restored</source>
        <translation>不同；不予恢复</translation>
    </message>
    <message>
        <source>Differs; cannot be restored</source>
        <translation>不同；无法恢复</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>不同</translation>
    </message>
    <message>
        <source>Not restored until “%1” is answered: %2.</source>
        <translation>确认“%1”之前不会恢复：%2。</translation>
    </message>
    <message>
        <source>Waits for an answer</source>
        <translation>等待确认</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>无有效值</translation>
    </message>
    <message>
        <source>%1 (unconfirmed)</source>
        <translation>%1（未确认）</translation>
    </message>
    <message>
        <source>Link setting; restored only if you pick it</source>
        <translation>通信设置；选中后才恢复</translation>
    </message>
    <message>
        <source>Differs; restored only if you pick it</source>
        <translation>不同；选中后才恢复</translation>
    </message>
</context>
<context>
    <name>BackupVerb</name>
    <message>
        <source>No file was saved.</source>
        <translation>未保存文件。</translation>
    </message>
    <message>
        <source>Save a device&apos;s settings and the named points or blocks; with --project alone, the whole plant&apos;s.</source>
        <translation>保存设备的设置及指定的点位或功能块；只给出 --project 时备份全部设备。</translation>
    </message>
</context>
<context>
    <name>DeviceReading</name>
    <message>
        <source>Reading %1…</source>
        <translation>正在读取 %1…</translation>
    </message>
    <message>
        <source>Which device of a backup that holds several.</source>
        <translation>备份含多台设备时，指定其中一台。</translation>
    </message>
</context>
<context>
    <name>DiffVerb</name>
    <message>
        <source>Both backups hold several devices. Say which with --from.</source>
        <translation>两个备份都含多台设备。请用 --from 指定。</translation>
    </message>
    <message>
        <source>Give a device and a file, or two files, or two devices of a project with --from and --name.</source>
        <translation>请给出一台设备和一个文件，或两个文件，或用 --from 和 --name 给出项目中的两台设备。</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>没有差异。</translation>
    </message>
    <message>
        <source>Also list what is the same.</source>
        <translation>同时列出相同的项。</translation>
    </message>
    <message>
        <source>Compare a backup with a device or the whole plant, two backups, or two devices of a project.</source>
        <translation>比较备份与一台设备或全厂、两份备份，或项目中的两台设备。</translation>
    </message>
</context>
<context>
    <name>Errors</name>
    <message>
        <source>{device} has no settings that are known. Name the points to back up.</source>
        <translation>{device} 没有已知的设置项。请指定要备份的点位。</translation>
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
    <message>
        <source>{file} is a project, a profile or a newer backup, and is left as it is. Choose another name.</source>
        <translation>{file} 是项目、设备描述文件或更新版本的备份，已保持原样。请另选文件名。</translation>
    </message>
    <message>
        <source>{device} may have been running a program when it was read, so its {point} is a momentary value. It is restored only on request.</source>
        <translation>读取时 {device} 可能正在运行程控，其 {point} 只是瞬时值，仅在指定时才恢复。</translation>
    </message>
    <message>
        <source>“{question}” is unanswered for the source or the target, so {point} and its like may mean something else once copied. {help}</source>
        <translation>来源或目标尚未确认“{question}”，因此 {point} 等数值复制后含义可能不同。{help}</translation>
    </message>
    <message>
        <source>A program may be moving {point} on {device}. A value restored to it lasts only once the program is stopped.</source>
        <translation>{device} 的程控可能正在改变 {point}。只有停止程控后，恢复的数值才会保持。</translation>
    </message>
    <message>
        <source>The folder {folder} could not be made. If the project is in a read-only place, save it in another folder.</source>
        <translation>无法创建文件夹 {folder}。如果项目位于只读位置，请将其另存到其他文件夹。</translation>
    </message>
    <message>
        <source>Registers are compared and copied, not values: some points differ in scale or type ({count}, such as {point}).</source>
        <translation>比较和复制的是寄存器，而非换算后的数值：两侧有 {count} 个点位的系数或类型不同，例如 {point}。</translation>
    </message>
</context>
<context>
    <name>PlantDiff</name>
    <message>
        <source>Reading %1…</source>
        <translation>正在读取 %1…</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标值</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>没有差异。</translation>
    </message>
</context>
<context>
    <name>RestoreVerb</name>
    <message>
        <source>These differ, but are restored only when named: %1.</source>
        <translation>以下各项不同，但须指定名称才会恢复：%1。</translation>
    </message>
    <message>
        <source>There is nothing to write.</source>
        <translation>没有需要写入的内容。</translation>
    </message>
    <message>
        <source>Run the same command again to write what still differs.</source>
        <translation>再次运行同一命令即可写入仍有差异的项。</translation>
    </message>
    <message>
        <source>Write the settings that differ from a backup, and the named points as well.</source>
        <translation>写入与备份不同的设置，以及指定的点位。</translation>
    </message>
</context>
<context>
    <name>panelside::BackupDialog</name>
    <message>
        <source>The &amp;whole plant</source>
        <translation>全部设备(&amp;W)</translation>
    </message>
    <message>
        <source>The whole plant</source>
        <translation>全部设备</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation>备份(&amp;B)…</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Reads the settings of the ticked devices into one file. Nothing is written to them.</source>
        <translation>将所勾选设备的设置读入一个文件，不会向设备写入任何内容。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>工厂</translation>
    </message>
    <message>
        <source>Backups (*.json)</source>
        <translation>备份 (*.json)</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>No settings are known.</source>
        <translation>没有已知的设置项。</translation>
    </message>
    <message>
        <source>No file was saved.</source>
        <translation>未保存文件。</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>Saved as %1, but incomplete.</source>
        <translation>已保存为 %1，但不完整。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
</context>
<context>
    <name>panelside::CompareDialog</name>
    <message>
        <source>&amp;Compare and restore…</source>
        <translation>比较与恢复(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Source: the values to copy</source>
        <translation>来源(&amp;S)：要复制的值</translation>
    </message>
    <message>
        <source>&amp;Target: what a restore changes</source>
        <translation>目标(&amp;T)：恢复时被更改的一方</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Compare and restore</source>
        <translation>比较与恢复</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较结果</translation>
    </message>
    <message>
        <source>Take them &amp;over</source>
        <translation>一并采用(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Use as source</source>
        <translation>用作来源(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Differences only</source>
        <translation>仅显示差异(&amp;D)</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>仅显示差异</translation>
    </message>
    <message>
        <source>Tick &amp;all settings</source>
        <translation>勾选全部设置(&amp;A)</translation>
    </message>
    <message>
        <source>Tick &amp;none</source>
        <translation>全不选(&amp;N)</translation>
    </message>
    <message>
        <source>Read a&amp;gain</source>
        <translation>重新读取(&amp;G)</translation>
    </message>
    <message>
        <source>To restore, open a backup as the source. To clone, choose another device as the source. Nothing is written before you have reviewed it.</source>
        <translation>要恢复，请打开一个备份作为来源；要克隆，请选择另一台设备作为来源。核对之前不会写入任何内容。</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>正在读取 %1…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>The source has labels, block types or marks that the project lacks for the target.</source>
        <translation>来源带有一些标签、功能块类型或标记，而项目中的目标设备没有。</translation>
    </message>
    <message>
        <source>No differences. Values compared: %1.</source>
        <translation>没有差异。共比较 %1 个值。</translation>
    </message>
    <message>
        <source>Differences: %1. Values compared: %2.</source>
        <translation>有 %1 处差异。共比较 %2 个值。</translation>
    </message>
    <message>
        <source>&amp;Review and write…</source>
        <translation>核对并写入(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Review and write %1…</source>
        <translation>核对并写入 %1 项(&amp;R)…</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Answer the &amp;question…</source>
        <translation>回答问题(&amp;Q)…</translation>
    </message>
</context>
<context>
    <name>panelside::ComparisonModel</name>
    <message>
        <source>Raw: %1</source>
        <translation>原始值：%1</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>It rests on the default answer to an open question.</source>
        <translation>此值取决于某个待确认问题的默认答案。</translation>
    </message>
    <message>
        <source>This value may belong to one device alone, such as its address or its sensor&apos;s offset. Tick its row to restore it.</source>
        <translation>此值可能只适用于某一台设备，例如站号或传感器修正值。勾选该行才会恢复。</translation>
    </message>
</context>
<context>
    <name>panelside::PlantCompareDialog</name>
    <message>
        <source>Open a backup of the plant. Comparing writes nothing.</source>
        <translation>请打开一份全厂备份。比较不会写入任何内容。</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Read a&amp;gain</source>
        <translation>重新读取(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Review and restore…</source>
        <translation>核对并恢复(&amp;R)…</translation>
    </message>
    <message>
        <source>Compare the plant with its backup</source>
        <translation>全厂与备份比较</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>In the backup</source>
        <translation>备份中的值</translation>
    </message>
    <message>
        <source>In the device</source>
        <translation>设备当前值</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>&amp;Open backup…</source>
        <translation>打开备份(&amp;O)…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Open backup</source>
        <translation>打开备份</translation>
    </message>
    <message>
        <source>Backups (*.json);;All files (*)</source>
        <translation>备份 (*.json);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Reading the present values…</source>
        <translation>正在读取当前值…</translation>
    </message>
    <message>
        <source>Restore from %1</source>
        <translation>从 %1 恢复</translation>
    </message>
    <message>
        <source>Compare the plant &amp;with its backup…</source>
        <translation>全厂与备份比较(&amp;W)…</translation>
    </message>
</context>
<context>
    <name>panelside::SidePicker</name>
    <message>
        <source>Choose a device, or open a backup</source>
        <translation>选择设备，或打开备份</translation>
    </message>
    <message>
        <source>%1 (live)</source>
        <translation>%1（设备当前值）</translation>
    </message>
    <message>
        <source>Open backup…</source>
        <translation>打开备份…</translation>
    </message>
    <message>
        <source>Open backup</source>
        <translation>打开备份</translation>
    </message>
    <message>
        <source>Backups (*.json);;All files (*)</source>
        <translation>备份 (*.json);;所有文件 (*)</translation>
    </message>
    <message>
        <source>%1 (offline)</source>
        <translation>%1（离线）</translation>
    </message>
</context>
</TS>
