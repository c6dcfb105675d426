<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>{point} identifies a device or says how it is reached, so it is set on one device at a time.</source>
        <translation>{point} 是设备标识或通信参数，只能逐台设置。</translation>
    </message>
    <message>
        <source>By its name, {point} may identify a device or say how it is reached, so it is set on one device at a time.</source>
        <translation>从名称看，{point} 可能是设备标识或通信参数，只能逐台设置。</translation>
    </message>
    <message>
        <source>{point} is live state, an output or a clock, which is never copied.</source>
        <translation>{point} 是运行状态、输出或时钟，不会被复制。</translation>
    </message>
    <message>
        <source>{point} may be right for this device alone. To copy it, select its own cell.</source>
        <translation>{point} 可能只适用于本设备。如需复制，请单独选中它的单元格。</translation>
    </message>
    <message>
        <source>The source gave no value for {point}.</source>
        <translation>来源没有给出 {point} 的值。</translation>
    </message>
    <message>
        <source>The source&apos;s {point} rests on a question that the manual leaves open. Answer it for that device first.</source>
        <translation>来源的 {point} 取决于手册未说明的问题。请先为该设备回答此问题。</translation>
    </message>
    <message>
        <source>A program may be moving the source&apos;s {point}, so its value is a momentary one.</source>
        <translation>来源的 {point} 可能正随程控变化，读到的只是瞬时值。</translation>
    </message>
    <message>
        <source>On {device}, {point} has another unit or belongs to another type of block.</source>
        <translation>在 {device} 上，{point} 的单位不同，或属于另一种功能块。</translation>
    </message>
    <message>
        <source>{device} is not in the backup.</source>
        <translation>备份中没有 {device}。</translation>
    </message>
    <message>
        <source>{device} is in the backup, but not in the project.</source>
        <translation>备份中有 {device}，但项目中没有。</translation>
    </message>
    <message>
        <source>Give the recipe a name.</source>
        <translation>请为配方命名。</translation>
    </message>
    <message>
        <source>A recipe needs at least one value, or a program.</source>
        <translation>配方至少要有一个数值或一套程控。</translation>
    </message>
    <message>
        <source>There is a recipe called {recipe} already.</source>
        <translation>已有名为 {recipe} 的配方。</translation>
    </message>
    <message>
        <source>The project has no recipe called {recipe}. It has: {known}.</source>
        <translation>项目中没有名为 {recipe} 的配方。现有：{known}。</translation>
    </message>
    <message>
        <source>The recipe {recipe} is for another type of device than {device}.</source>
        <translation>配方 {recipe} 不适用于 {device} 这类设备。</translation>
    </message>
    <message>
        <source>The program was not taken.</source>
        <translation>未取用程控。</translation>
    </message>
    <message>
        <source>On {device}, {point} rests on a question that the manual leaves open. Answer it for that device, and copy again.</source>
        <translation>在 {device} 上，{point} 取决于手册未说明的问题。请先为该设备回答此问题，再重新复制。</translation>
    </message>
</context>
<context>
    <name>FleetEdits</name>
    <message>
        <source>copy from %1</source>
        <translation>从 %1 复制</translation>
    </message>
    <message>
        <source>set %1 on %2 devices</source>
        <translation>在 %2 台设备上设置 %1</translation>
    </message>
</context>
<context>
    <name>FleetRows</name>
    <message>
        <source>Written: %1 of %2.</source>
        <translation>已写入 %1 项，共 %2 项。</translation>
    </message>
    <message>
        <source>Confirmed: %1 of %2.</source>
        <translation>已确认：%1 项，共 %2 项。</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Nothing to change</source>
        <translation>无需更改</translation>
    </message>
    <message>
        <source>Needs your consent</source>
        <translation>需要您同意</translation>
    </message>
    <message>
        <source>Waiting for its turn</source>
        <translation>排队等待</translation>
    </message>
    <message>
        <source>Writing %1 of %2…</source>
        <translation>正在写入第 %1 项，共 %2 项…</translation>
    </message>
    <message>
        <source>Changes: %1</source>
        <translation>%1 项更改</translation>
    </message>
    <message>
        <source>A question that the manual leaves open must be answered first.</source>
        <translation>须先回答手册未说明的问题。</translation>
    </message>
</context>
<context>
    <name>FleetText</name>
    <message>
        <source>Likewise %1.</source>
        <translation>%1 同理。</translation>
    </message>
    <message>
        <source>As in the backup.</source>
        <translation>与备份一致。</translation>
    </message>
    <message>
        <source>Differences: %1.</source>
        <translation>差异：%1 项。</translation>
    </message>
    <message>
        <source>Not everything could be compared. Differences so far: %1.</source>
        <translation>未能全部比较。已发现差异：%1 项。</translation>
    </message>
    <message>
        <source>Devices as in the backup: %1. Different: %2. Not fully compared: %3.</source>
        <translation>与备份一致：%1 台。有差异：%2 台。未能全部比较：%3 台。</translation>
    </message>
</context>
<context>
    <name>UnfinishedDevices</name>
    <message>
        <source>May have changed, so check at the device: %1.</source>
        <translation>可能已改变，请在设备上核对：%1。</translation>
    </message>
    <message>
        <source>Partly written: %1.</source>
        <translation>仅写入一部分：%1。</translation>
    </message>
    <message>
        <source>Not done: %1.</source>
        <translation>未完成：%1。</translation>
    </message>
</context>
<context>
    <name>WriteMany</name>
    <message>
        <source>Nothing to change</source>
        <translation>无需更改</translation>
    </message>
    <message>
        <source>Nothing was written. Add --yes to agree.</source>
        <translation>没有写入任何内容。如同意，请加上 --yes。</translation>
    </message>
    <message>
        <source>Nothing was written to any device, because of %1.</source>
        <translation>由于 %1，未向任何设备写入。</translation>
    </message>
    <message>
        <source>Devices with a problem: %1 of %2.</source>
        <translation>%2 台设备中有 %1 台出现问题。</translation>
    </message>
</context>
<context>
    <name>panelside::FleetModel</name>
    <message>
        <source>Differs from other devices.</source>
        <translation>与其他设备不同。</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>Unit %1</source>
        <translation>站号 %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
</context>
<context>
    <name>panelside::FleetPage</name>
    <message>
        <source>Type of device</source>
        <translation>设备类型</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Differences &amp;only</source>
        <translation>仅显示差异(&amp;O)</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>仅显示差异</translation>
    </message>
    <message>
        <source>&amp;Review and write…</source>
        <translation>核对并写入(&amp;R)…</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>多机对照</translation>
    </message>
    <message>
        <source>Search by name or description</source>
        <translation>按名称或说明搜索</translation>
    </message>
    <message>
        <source>&amp;Set selected</source>
        <translation>设置所选(&amp;S)</translation>
    </message>
    <message>
        <source>Click a row&apos;s title, or select some of its cells, and type one value for all of them.</source>
        <translation>单击行标题或选中该行的部分单元格，输入一个值即可统一设置。</translation>
    </message>
    <message>
        <source>&amp;Copy to…</source>
        <translation>复制到(&amp;C)…</translation>
    </message>
    <message>
        <source>Click a device&apos;s name, or select some of its cells, to copy them to other devices.</source>
        <translation>单击设备名称或选中它的部分单元格，即可复制到其他设备。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>所有分组</translation>
    </message>
    <message>
        <source>Further devices of this type will stand beside this one.</source>
        <translation>添加同类设备后，它们会并排显示在这里。</translation>
    </message>
    <message>
        <source>Settings that differ so far: %1. Read: %2 %.</source>
        <translation>已发现 %1 项参数不一致。已读取 %2 %。</translation>
    </message>
    <message>
        <source>Settings that differ: %1.</source>
        <translation>不一致的参数：%1 项。</translation>
    </message>
    <message>
        <source>Offline, and not compared: %1.</source>
        <translation>离线而未参与比较：%1 台。</translation>
    </message>
    <message>
        <source>1 change, not written yet</source>
        <translation>1 项更改，尚未写入</translation>
    </message>
    <message>
        <source>%1 changes, not written yet</source>
        <translation>%1 项更改，尚未写入</translation>
    </message>
    <message>
        <source>%1 changes on %2 devices, not written yet</source>
        <translation>%2 台设备上有 %1 项更改尚未写入</translation>
    </message>
    <message>
        <source>discard the changes</source>
        <translation>放弃更改</translation>
    </message>
    <message>
        <source>&amp;All other devices</source>
        <translation>其他所有设备(&amp;A)</translation>
    </message>
    <message>
        <source>Nothing was copied.</source>
        <translation>未复制任何内容。</translation>
    </message>
    <message>
        <source>Values copied, and ready for review: %1.</source>
        <translation>已复制 %1 个数值，等待核对。</translation>
    </message>
    <message>
        <source>Nothing that may be copied differs.</source>
        <translation>可复制的参数没有差异。</translation>
    </message>
    <message>
        <source>%1 was left out: %2</source>
        <translation>已跳过 %1：%2</translation>
    </message>
    <message>
        <source>Also left out: %1.</source>
        <translation>同样跳过：%1。</translation>
    </message>
    <message>
        <source>Not copied: %1</source>
        <translation>未复制：%1</translation>
    </message>
    <message>
        <source>Click a row&apos;s title and type, to set every device.</source>
        <translation>单击行标题后输入，即可设置所有设备。</translation>
    </message>
    <message>
        <source>Reading the devices, to copy from %1: %2 %</source>
        <translation>正在读取设备，以便从 %1 复制：%2 %</translation>
    </message>
</context>
<context>
    <name>panelside::FleetReview</name>
    <message>
        <source>Changes</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>I &amp;agree to this</source>
        <translation>我同意(&amp;A)</translation>
    </message>
    <message>
        <source>I agree to this</source>
        <translation>我同意</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Review changes</source>
        <translation>核对更改</translation>
    </message>
    <message>
        <source>A&amp;nswer the question…</source>
        <translation>回答问题(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Try again</source>
        <translation>重试(&amp;T)</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>%1 · unit %2</source>
        <translation>%1 · 站号 %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 devices</source>
        <translation>%1 台设备</translation>
    </message>
    <message>
        <source>More warnings: %1. Point at a marked row to read its own.</source>
        <translation>另有 %1 条警告。将鼠标指向带标记的行可查看。</translation>
    </message>
    <message>
        <source>&amp;Write</source>
        <translation>写入(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Write to 1 device</source>
        <translation>写入 1 台设备(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Write to %1 devices</source>
        <translation>写入 %1 台设备(&amp;W)</translation>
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
        <source>Reading the present values…</source>
        <translation>正在读取当前值…</translation>
    </message>
    <message>
        <source>Writing and reading back…</source>
        <translation>正在写入并回读…</translation>
    </message>
    <message>
        <source>Devices that cannot be written to: %1.</source>
        <translation>无法写入的设备：%1 台。</translation>
    </message>
    <message>
        <source>The devices hold these values already.</source>
        <translation>设备中已是这些数值。</translation>
    </message>
    <message>
        <source>Devices done: %1 of %2.</source>
        <translation>%2 台设备中已完成 %1 台。</translation>
    </message>
    <message>
        <source>Written, and confirmed by reading back.</source>
        <translation>已写入，并经回读确认。</translation>
    </message>
    <message>
        <source>Not every write can be read back.</source>
        <translation>部分写入无法回读。</translation>
    </message>
</context>
<context>
    <name>panelside::FleetView</name>
    <message>
        <source>Devices side by side</source>
        <translation>多机对照表</translation>
    </message>
</context>
</TS>
