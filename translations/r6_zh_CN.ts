<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>The controller has no counter {id}.</source>
        <translation>控制器中没有计数器 {id}。</translation>
    </message>
    <message>
        <source>Counter {id} could not be read: the controller kept showing counter {other}. Another program may be reading counters too.</source>
        <translation>无法读取计数器 {id}：控制器一直返回计数器 {other}。可能有其他程序也在读取计数器。</translation>
    </message>
    <message>
        <source>The list of counters kept changing while it was read.</source>
        <translation>读取过程中计数器列表一直在变化。</translation>
    </message>
    <message>
        <source>{point} is not fitted: the controller reports only {count}.</source>
        <translation>未配备 {point}：控制器报告的数量只有 {count}。</translation>
    </message>
    <message>
        <source>The controller answers, but not to this request. Older firmware has only the version and the counter IDs.</source>
        <translation>控制器在线，但不应答此请求。较旧的固件只提供版本号和计数器 ID。</translation>
    </message>
    <message>
        <source>With this write, the target of counter {id} went from {before} to {after}. Check it on the pendant.</source>
        <translation>本次写入后，计数器 {id} 的目标值由 {before} 变为 {after}。请在手控器上核对。</translation>
    </message>
</context>
<context>
    <name>panelside::r6::CounterModel</name>
    <message>
        <source>Read at (UTC)</source>
        <translation>读取时间（UTC）</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标值</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>当前值</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Parts an hour</source>
        <translation>每小时件数</translation>
    </message>
</context>
<context>
    <name>panelside::r6::CounterPanel</name>
    <message>
        <source>Preset value</source>
        <translation>置数值</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>计数器</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Search by ID or label</source>
        <translation>按 ID 或标签搜索</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>Export counters</source>
        <translation>导出计数器</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>Reset to 0…</source>
        <translation>清零…</translation>
    </message>
    <message>
        <source>Preset…</source>
        <translation>置数…</translation>
    </message>
    <message>
        <source>Double-click a label to name its counter. Select rows to reset or preset them.</source>
        <translation>双击标签可为计数器命名。选中行后可清零或置数。</translation>
    </message>
    <message>
        <source>No counter matches.</source>
        <translation>没有匹配的计数器。</translation>
    </message>
    <message>
        <source>Waiting for the list of counters…</source>
        <translation>正在等待计数器列表…</translation>
    </message>
    <message>
        <source>The robot&apos;s program has no counters.</source>
        <translation>机器人程序中没有计数器。</translation>
    </message>
    <message>
        <source>Counters: %1</source>
        <translation>计数器：%1 个</translation>
    </message>
    <message>
        <source>Counters: %1 of %2</source>
        <translation>计数器：%1 / %2 个</translation>
    </message>
    <message>
        <source>This controller gives the IDs of its counters, but not their values. Newer firmware does.</source>
        <translation>此控制器只提供计数器 ID，不提供计数值。较新的固件才提供。</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>Saved as %1. Values that could not be read are left empty.</source>
        <translation>已保存为 %1。未能读取的数值留空。</translation>
    </message>
    <message>
        <source>Reading counter %1 of %2…</source>
        <translation>正在读取第 %1 个计数器，共 %2 个…</translation>
    </message>
    <message>
        <source>The list of counters cannot be read.</source>
        <translation>无法读取计数器列表。</translation>
    </message>
</context>
<context>
    <name>panelside::r6::StatusPanel</name>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>I/O board</source>
        <translation>I/O 板</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>轴位置</translation>
    </message>
    <message>
        <source>World position</source>
        <translation>世界坐标</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Version: %1</source>
        <translation>版本：%1</translation>
    </message>
    <message>
        <source>Alarm %1. The pendant shows its text.</source>
        <translation>报警 %1。报警内容见示教器。</translation>
    </message>
    <message>
        <source>This controller gives only its version and the IDs of its counters. Newer firmware gives the rest.</source>
        <translation>此控制器只提供版本号和计数器 ID。其余内容需要较新的固件。</translation>
    </message>
    <message>
        <source>I/O board %1</source>
        <translation>I/O 板 %1</translation>
    </message>
</context>
</TS>
