<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>Cannot use {file}: {detail}. Check that its folder can be written to.</source>
        <translation>无法使用 {file}：{detail}。请检查所在文件夹是否可写。</translation>
    </message>
    <message>
        <source>{file} is damaged ({detail}). Move it away to start a new one.</source>
        <translation>{file} 已损坏（{detail}）。将其移走后会新建一个。</translation>
    </message>
    <message>
        <source>The disk that holds {file} is full. Free some space.</source>
        <translation>{file} 所在的磁盘已满，请释放空间。</translation>
    </message>
    <message>
        <source>{file} holds other data than Panelside expects there, and was left as it is.</source>
        <translation>{file} 中不是 Panelside 所需的数据，文件未作改动。</translation>
    </message>
    <message>
        <source>{file} is from a newer Panelside (format {version}), and was left as it is.</source>
        <translation>{file} 来自更新版本的 Panelside（格式 {version}），文件未作改动。</translation>
    </message>
    <message>
        <source>There is no setpoint step between the cursors. Put A before a step and B where the value has settled.</source>
        <translation>两游标之间没有设定值阶跃。请将 A 放在阶跃之前，B 放在测量值稳定之后。</translation>
    </message>
    <message>
        <source>The measurement has a gap after the step, which may hide its peak. Move B before the gap.</source>
        <translation>阶跃之后测量值有中断，峰值可能未被记录。请将 B 移到中断之前。</translation>
    </message>
    <message>
        <source>The export was cancelled. No file was changed.</source>
        <translation>导出已取消，未改动任何文件。</translation>
    </message>
    <message>
        <source>A trend page holds {limit} pens at most. Use another page.</source>
        <translation>每个曲线组最多 {limit} 条曲线，请使用其他曲线组。</translation>
    </message>
    <message>
        <source>A project holds {limit} trend pages at most.</source>
        <translation>每个项目最多 {limit} 个曲线组。</translation>
    </message>
    <message>
        <source>{point} cannot be trended: it is not a number or a bit that can be read.</source>
        <translation>{point} 不是可读的数值或位，无法记录趋势。</translation>
    </message>
    <message>
        <source>The history could not be put beside the project. It is still recorded in {file}.</source>
        <translation>无法将历史数据放到项目文件旁，目前仍记录在 {file} 中。</translation>
    </message>
    <message>
        <source>Type the note first.</source>
        <translation>请先输入备注。</translation>
    </message>
    <message>
        <source>Give the page a name that no other page has.</source>
        <translation>请输入与其他曲线组不同的名称。</translation>
    </message>
    <message>
        <source>Trends are not being saved. {cause} Reading goes on, and samples wait in memory until they can be saved.</source>
        <translation>趋势数据未能保存。{cause}读取仍在继续，采样暂存在内存中，待恢复后保存。</translation>
    </message>
    <message>
        <source>{file} or its folder is read-only. Save the project in another folder to go on there.</source>
        <translation>{file} 或其所在文件夹为只读。请将项目另存到其他文件夹后继续。</translation>
    </message>
    <message>
        <source>{file} cannot be reached. Connect its drive or share again, or save the project in another folder.</source>
        <translation>无法访问 {file}。请重新连接其所在的磁盘或网络共享，或将项目另存到其他文件夹。</translation>
    </message>
    <message>
        <source>{file} is in use on the computer {computer}. Close it there first, or open a copy.</source>
        <translation>{file} 正在计算机 {computer} 上使用。请先在该计算机上关闭，或打开其副本。</translation>
    </message>
    <message>
        <source>Recording goes on beside the project, without the earlier history. That is still in {file}, which cannot be reached.</source>
        <translation>已在项目旁继续记录，但不含此前的历史数据。这些数据仍在 {file} 中，目前无法访问。</translation>
    </message>
    <message>
        <source>Changes are now logged beside the project. The earlier ones are still in {file}, which cannot be reached.</source>
        <translation>更改现已记录在项目旁。此前的记录仍在 {file} 中，目前无法访问。</translation>
    </message>
    <message>
        <source>Give both ends of the axis, the lower one first, or neither.</source>
        <translation>坐标轴的两端须同时填写或同时留空，且起点小于终点。</translation>
    </message>
</context>
<context>
    <name>HistoryVerb</name>
    <message>
        <source>--%1 takes a local time such as 2026-01-15 or 2026-01-15T08:00, or one that ends in Z or +08:00, not “%2”.</source>
        <translation>--%1 应为本地时间（如 2026-01-15 或 2026-01-15T08:00）或以 Z、+08:00 结尾的时间，而不是“%2”。</translation>
    </message>
    <message>
        <source>--to lies before --from.</source>
        <translation>--to 早于 --from。</translation>
    </message>
    <message>
        <source>%1 has never been recorded.</source>
        <translation>%1 从未被记录。</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>无法写入输出。</translation>
    </message>
    <message>
        <source>The project has no history: there is no %1.</source>
        <translation>该项目没有历史记录：%1 不存在。</translation>
    </message>
    <message>
        <source>Give --project FILE, and either --name DEVICE with its points or --page NAME.</source>
        <translation>请给出 --project FILE，以及 --name DEVICE 及其点位，或 --page NAME。</translation>
    </message>
    <message>
        <source>Print what a project has recorded, as CSV or JSON lines.</source>
        <translation>以 CSV 或 JSON 行输出项目已记录的数据。</translation>
    </message>
    <message>
        <source>The device whose points follow.</source>
        <translation>其后各点位所属的设备。</translation>
    </message>
    <message>
        <source>All pens of this trend page.</source>
        <translation>该曲线组的全部曲线。</translation>
    </message>
    <message>
        <source>Start at this time, such as 2026-01-15T08:00.</source>
        <translation>起始时间，如 2026-01-15T08:00。</translation>
    </message>
    <message>
        <source>End just before this time.</source>
        <translation>结束时间（不含）。</translation>
    </message>
    <message>
        <source>One line for each interval of this length, with minimum, mean and maximum.</source>
        <translation>按此间隔每段输出一行，含最小值、平均值和最大值。</translation>
    </message>
</context>
<context>
    <name>ProjectPages</name>
    <message>
        <source>The project has no trend page “%1”. It has: %2.</source>
        <translation>项目中没有曲线组“%1”。现有：%2。</translation>
    </message>
</context>
<context>
    <name>TrendDialogs</name>
    <message>
        <source>Go to date</source>
        <translation>转到日期</translation>
    </message>
    <message>
        <source>Go</source>
        <translation>转到</translation>
    </message>
    <message>
        <source>Add note</source>
        <translation>添加备注</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>A note shows on every trend page, and stays in the history.</source>
        <translation>备注会显示在每个曲线组上，并保存在历史数据中。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>New trend page</source>
        <translation>新建曲线组</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Rename trend page</source>
        <translation>重命名曲线组</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Remove trend page</source>
        <translation>删除曲线组</translation>
    </message>
    <message>
        <source>Remove the page “%1”? Points that are on no other page are no longer recorded. Their history is kept, and shows again when they are added to a page.</source>
        <translation>要删除曲线组“%1”吗？不在其他曲线组上的点位将停止记录。其历史数据会保留，再次添加到曲线组后即可查看。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Recorded history</source>
        <translation>历史数据</translation>
    </message>
    <message>
        <source>File (%1 MB)</source>
        <translation>文件（%1 MB）</translation>
    </message>
    <message>
        <source>Old samples</source>
        <translation>过期数据</translation>
    </message>
    <message>
        <source>Keep everything</source>
        <translation>全部保留</translation>
    </message>
    <message>
        <source>Delete automatically</source>
        <translation>自动删除</translation>
    </message>
    <message>
        <source>Days to keep</source>
        <translation>保留天数</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Deleting starts at once, takes notes too, and cannot be undone. Only days on which something was recorded count. A point read every second takes about 0.2 MB a day.</source>
        <translation>删除立即开始，备注也会一并删除，且无法撤销。只计有记录的日子。每秒读取一次的点位每天约占 0.2 MB。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>The samples of a run are never deleted. To let them go, remove the run on the Runs page.</source>
        <translation>批次的采样不会被删除。如不再需要，请在“批次”页删除该批次。</translation>
    </message>
</context>
<context>
    <name>TrendFigures</name>
    <message>
        <source>Pen</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>At A</source>
        <translation>A 处</translation>
    </message>
    <message>
        <source>At B</source>
        <translation>B 处</translation>
    </message>
    <message>
        <source>B − A</source>
        <translation>B − A</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>%1 % on</source>
        <translation>接通 %1 %</translation>
    </message>
    <message>
        <source>above %1</source>
        <translation>高于 %1</translation>
    </message>
    <message>
        <source>below %1</source>
        <translation>低于 %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>至少 %1</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Crossed</source>
        <translation>越限时间</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>恢复时间</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>持续时间</translation>
    </message>
    <message>
        <source>Extreme</source>
        <translation>极值</translation>
    </message>
    <message>
        <source>Past limit</source>
        <translation>越限幅度</translation>
    </message>
    <message>
        <source>The computer&apos;s clock was set back by about %1. Samples from before and after overlap here.</source>
        <translation>电脑时钟被调回约 %1，调整前后的采样在此重叠。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>not reached</source>
        <translation>未达到</translation>
    </message>
    <message>
        <source>not settled</source>
        <translation>未稳定</translation>
    </message>
    <message>
        <source>Step at</source>
        <translation>阶跃时间</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>阶跃</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>超调量</translation>
    </message>
    <message>
        <source>Rise time (10–90 %)</source>
        <translation>上升时间（10–90 %）</translation>
    </message>
    <message>
        <source>Settling time (±2 %)</source>
        <translation>调节时间（±2 %）</translation>
    </message>
    <message>
        <source>Remaining error</source>
        <translation>稳态误差</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, by the other master</source>
        <translation>%1（其他主站写入）</translation>
    </message>
    <message>
        <source>at least %1 made</source>
        <translation>产量至少 %1</translation>
    </message>
    <message>
        <source>%1 made</source>
        <translation>产量 %1</translation>
    </message>
</context>
<context>
    <name>TrendMarks</name>
    <message>
        <source>The writes could not be marked on the trends.</source>
        <translation>无法在趋势上标记这些写入。</translation>
    </message>
</context>
<context>
    <name>TrendPlot</name>
    <message>
        <source>%1: low limit %2</source>
        <translation>%1：下限 %2</translation>
    </message>
    <message>
        <source>%1: high limit %2</source>
        <translation>%1：上限 %2</translation>
    </message>
</context>
<context>
    <name>panelside::CsvExportJob</name>
    <message>
        <source>Local time</source>
        <translation>本地时间</translation>
    </message>
    <message>
        <source>minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
</context>
<context>
    <name>panelside::HistoryPlot</name>
    <message>
        <source>Left and right move in time; plus and minus zoom. With Shift the arrows move cursor A, and with Ctrl cursor B.</source>
        <translation>左右方向键平移时间，加减号键缩放。按住 Shift 用方向键移动游标 A，按住 Ctrl 移动游标 B。</translation>
    </message>
    <message>
        <source>Gap: %1</source>
        <translation>记录中断：%1</translation>
    </message>
    <message>
        <source>In alarm: %1</source>
        <translation>报警中：%1</translation>
    </message>
    <message>
        <source>%1, yesterday</source>
        <translation>%1（昨日）</translation>
    </message>
    <message>
        <source>%1, yesterday: %2</source>
        <translation>%1（昨日）：%2</translation>
    </message>
</context>
<context>
    <name>panelside::PenDialog</name>
    <message>
        <source>Trend pen</source>
        <translation>趋势曲线</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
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
        <source>Page</source>
        <translation>曲线组</translation>
    </message>
    <message>
        <source>A new page</source>
        <translation>新曲线组</translation>
    </message>
    <message>
        <source>Name of the new page</source>
        <translation>新曲线组的名称</translation>
    </message>
    <message>
        <source>Trend %1</source>
        <translation>趋势 %1</translation>
    </message>
    <message>
        <source>Read every</source>
        <translation>采样周期</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>坐标轴</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左轴</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右轴</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Axis from</source>
        <translation>坐标轴起点</translation>
    </message>
    <message>
        <source>Axis to</source>
        <translation>坐标轴终点</translation>
    </message>
    <message>
        <source>Alarm below</source>
        <translation>报警下限</translation>
    </message>
    <message>
        <source>Alarm above</source>
        <translation>报警上限</translation>
    </message>
    <message>
        <source>The alarm limits belong to the point, on every page. Priority, deadband and delay are set on the Alarms page.</source>
        <translation>报警限值属于该点位，对所有曲线组都有效。优先级、回差和延时在“报警”页设置。</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>edit a pen</source>
        <translation>编辑曲线</translation>
    </message>
</context>
<context>
    <name>panelside::PenTile</name>
    <message>
        <source>▲ high</source>
        <translation>▲ 高于上限</translation>
    </message>
    <message>
        <source>▼ low</source>
        <translation>▼ 低于下限</translation>
    </message>
    <message>
        <source>unknown point</source>
        <translation>未知点位</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>无数值</translation>
    </message>
    <message>
        <source>The device has not answered lately.</source>
        <translation>设备最近没有应答。</translation>
    </message>
    <message>
        <source>unconfirmed</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>Click to hide or show its line.</source>
        <translation>单击可隐藏或显示此曲线。</translation>
    </message>
    <message>
        <source>%1 (right axis)</source>
        <translation>%1（右轴）</translation>
    </message>
    <message>
        <source>now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>通信中断</translation>
    </message>
</context>
<context>
    <name>panelside::RangeBar</name>
    <message>
        <source>Earlier</source>
        <translation>向前</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>显示时长</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>向后</translation>
    </message>
    <message>
        <source>Follow the present. Drag the plot to look back, and turn the wheel to zoom.</source>
        <translation>跟随当前时间。拖动趋势图可回看，滚动滚轮可缩放。</translation>
    </message>
    <message>
        <source>Measure between two cursors. Drag them, or press the arrow keys with Shift for A and with Ctrl for B.</source>
        <translation>在两个游标之间测量。可拖动游标，或按住 Shift（A）、Ctrl（B）再按方向键。</translation>
    </message>
    <message>
        <source>&amp;Live</source>
        <translation>实时(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Go to date…</source>
        <translation>转到日期(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Cursors</source>
        <translation>游标(&amp;C)</translation>
    </message>
    <message>
        <source>This shift</source>
        <translation>本班</translation>
    </message>
    <message>
        <source>Last shift</source>
        <translation>上一班</translation>
    </message>
    <message>
        <source>Type a start and an end.</source>
        <translation>输入开始和结束时间。</translation>
    </message>
</context>
<context>
    <name>panelside::Recorder</name>
    <message>
        <source>Trend</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>Heater breaker had tripped; reset. (Simulated)</source>
        <translation>加热器断路器跳闸，已复位。（仿真）</translation>
    </message>
</context>
<context>
    <name>panelside::TrendDetails</name>
    <message>
        <source>Statistics</source>
        <translation>统计</translation>
    </message>
    <message>
        <source>Limit crossings</source>
        <translation>越限记录</translation>
    </message>
    <message>
        <source>Notes and writes</source>
        <translation>备注与写入</translation>
    </message>
    <message>
        <source>Step response</source>
        <translation>阶跃响应</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>From A, %1, to B, %2: %3</source>
        <translation>从 A（%1）到 B（%2）：%3</translation>
    </message>
    <message>
        <source>All that is shown, %1 to %2: %3</source>
        <translation>整个显示范围，%1 至 %2：%3</translation>
    </message>
    <message>
        <source>Notes and writes (%1)</source>
        <translation>备注与写入（%1）</translation>
    </message>
    <message>
        <source>Nothing was noted or written in the time shown.</source>
        <translation>显示的时间范围内没有备注或写入。</translation>
    </message>
    <message>
        <source>Limit crossings (%1)</source>
        <translation>越限记录（%1）</translation>
    </message>
    <message>
        <source>No limit was crossed in the time shown.</source>
        <translation>显示的时间范围内没有越限。</translation>
    </message>
    <message>
        <source>No pen has limits. They are set under Edit page, with the pen.</source>
        <translation>没有曲线设置了限值。可在“曲线设置”中为曲线设置。</translation>
    </message>
    <message>
        <source>This needs two pens: a measurement and its setpoint.</source>
        <translation>需要两条曲线：测量值及其设定值。</translation>
    </message>
    <message>
        <source>Switch on the cursors. Put A before a setpoint step, and B where the value has settled.</source>
        <translation>请打开游标，将 A 放在设定值阶跃之前，B 放在测量值稳定之后。</translation>
    </message>
</context>
<context>
    <name>panelside::TrendExporter</name>
    <message>
        <source>Export progress</source>
        <translation>导出进度</translation>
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
        <source>Export trend</source>
        <translation>导出趋势</translation>
    </message>
    <message>
        <source>Exporting to %1…</source>
        <translation>正在导出到 %1…</translation>
    </message>
    <message>
        <source>Saved %2. Rows: %1.</source>
        <translation>已保存 %2，共 %1 行。</translation>
    </message>
    <message>
        <source>(simulated)</source>
        <translation>（仿真）</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Export by interval</source>
        <translation>按间隔导出</translation>
    </message>
    <message>
        <source>One row for every</source>
        <translation>每行间隔</translation>
    </message>
    <message>
        <source>For</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>English or Chinese Excel (1.5)</source>
        <translation>中文或英文版 Excel (1.5)</translation>
    </message>
    <message>
        <source>European Excel (1,5)</source>
        <translation>欧洲版 Excel (1,5)</translation>
    </message>
    <message>
        <source>Each row has the minimum, mean and maximum of every pen that is shown, and the notes.</source>
        <translation>每行包含所显示各曲线的最小值、平均值和最大值，以及备注。</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
</context>
<context>
    <name>panelside::TrendPlot</name>
    <message>
        <source>Trend plot</source>
        <translation>趋势图</translation>
    </message>
</context>
<context>
    <name>panelside::TrendsPage</name>
    <message>
        <source>Add to trend…</source>
        <translation>添加到趋势…</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Trend page</source>
        <translation>曲线组</translation>
    </message>
    <message>
        <source>CSV for English or Chinese Excel (1.5)…</source>
        <translation>CSV（小数点，用于中文或英文 Excel）…</translation>
    </message>
    <message>
        <source>CSV for European Excel (1,5)…</source>
        <translation>CSV（小数逗号，用于欧洲地区 Excel）…</translation>
    </message>
    <message>
        <source>Picture (PNG)…</source>
        <translation>图片（PNG）…</translation>
    </message>
    <message>
        <source>Page for printing (PDF)…</source>
        <translation>打印页（PDF）…</translation>
    </message>
    <message>
        <source>Add point…</source>
        <translation>添加点位…</translation>
    </message>
    <message>
        <source>New page…</source>
        <translation>新建曲线组…</translation>
    </message>
    <message>
        <source>Rename page…</source>
        <translation>重命名曲线组…</translation>
    </message>
    <message>
        <source>Remove page…</source>
        <translation>删除曲线组…</translation>
    </message>
    <message>
        <source>Recorded history…</source>
        <translation>历史数据…</translation>
    </message>
    <message>
        <source>Period, axis and limits…</source>
        <translation>周期、坐标轴和限值…</translation>
    </message>
    <message>
        <source>Remove from this page</source>
        <translation>从此曲线组移除</translation>
    </message>
    <message>
        <source>Put cursor A here</source>
        <translation>将游标 A 放在此处</translation>
    </message>
    <message>
        <source>Put cursor B here</source>
        <translation>将游标 B 放在此处</translation>
    </message>
    <message>
        <source>Zoom to the cursors</source>
        <translation>缩放到游标范围</translation>
    </message>
    <message>
        <source>Add a note here…</source>
        <translation>在此处添加备注…</translation>
    </message>
    <message>
        <source>History: all is kept</source>
        <translation>历史数据：全部保留</translation>
    </message>
    <message>
        <source>History: %1 d are kept</source>
        <translation>历史数据：保留 %1 天</translation>
    </message>
    <message>
        <source>Add a device first. Its values can then be recorded here.</source>
        <translation>请先添加设备，之后即可在此记录其数值。</translation>
    </message>
    <message>
        <source>Nothing is recorded here yet. Add a point, or right-click one in a device&apos;s table and choose “Add to trend”.</source>
        <translation>此处尚无记录。请添加点位，或在设备的表格中右键单击点位并选择“添加到趋势”。</translation>
    </message>
    <message>
        <source>Nothing is recorded here. An engineer can add points outside operator mode.</source>
        <translation>此处没有记录。工程师可在退出操作员模式后添加点位。</translation>
    </message>
    <message>
        <source>Edit &amp;page</source>
        <translation>曲线设置(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Note…</source>
        <translation>备注(&amp;N)…</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>导出(&amp;X)</translation>
    </message>
    <message>
        <source>CSV with minimum, mean and maximum…</source>
        <translation>含最小值、平均值和最大值的 CSV…</translation>
    </message>
    <message>
        <source>Converting the history to a smaller format: %1 %. Recording goes on, and you may close Panelside at any time.</source>
        <translation>正在将历史数据转换为更小的格式：%1 %。记录照常进行，可随时关闭 Panelside。</translation>
    </message>
    <message>
        <source>Shrinking the history&apos;s file. The trend is back in a moment.</source>
        <translation>正在缩小历史数据文件，趋势稍后恢复显示。</translation>
    </message>
    <message>
        <source>&amp;Back to live</source>
        <translation>回到实时(&amp;B)</translation>
    </message>
    <message>
        <source>Not live: the plot ends at %1. Recording goes on.</source>
        <translation>非实时：曲线截至 %1。记录仍在继续。</translation>
    </message>
    <message>
        <source>Save as &amp;run…</source>
        <translation>保存为批次(&amp;R)…</translation>
    </message>
    <message>
        <source>Give the time between the cursors a batch number, and judge it.</source>
        <translation>为两个游标之间的时间段填写批号，并作出判定。</translation>
    </message>
    <message>
        <source>&amp;Yesterday</source>
        <translation>对比昨日(&amp;Y)</translation>
    </message>
    <message>
        <source>Draw the same time yesterday as dashed lines.</source>
        <translation>用虚线画出昨日同一时间的曲线。</translation>
    </message>
</context>
</TS>
