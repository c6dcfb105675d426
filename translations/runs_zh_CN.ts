<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>The band&apos;s upper end must be above its lower end.</source>
        <translation>保温区间的上限必须高于下限。</translation>
    </message>
    <message>
        <source>The highest value allowed cannot be below the band&apos;s upper end.</source>
        <translation>允许的最高值不能低于保温区间的上限。</translation>
    </message>
    <message>
        <source>A limit for rise or fall must be above zero.</source>
        <translation>上升或下降的限值必须大于零。</translation>
    </message>
    <message>
        <source>The least soak is from 1 second to {days} days.</source>
        <translation>最短保温时间应在 1 秒到 {days} 天之间。</translation>
    </message>
    <message>
        <source>An overlooked gap is shorter than the least soak, and {seconds} s at most.</source>
        <translation>可忽略的记录中断必须短于最短保温时间，且不超过 {seconds} 秒。</translation>
    </message>
    <message>
        <source>{field}: “{value}” is no number.</source>
        <translation>{field}：“{value}”不是数字。</translation>
    </message>
    <message>
        <source>“{field}” is needed too.</source>
        <translation>还需要填写“{field}”。</translation>
    </message>
    <message>
        <source>The runs have not been read from the history yet.</source>
        <translation>尚未从历史记录中读出批次。</translation>
    </message>
    <message>
        <source>End the run first.</source>
        <translation>请先结束该批次。</translation>
    </message>
    <message>
        <source>The project has no run {number}.</source>
        <translation>项目中没有批次 {number}。</translation>
    </message>
    <message>
        <source>A run of {device} is under way already.</source>
        <translation>{device} 已有一个批次在进行中。</translation>
    </message>
    <message>
        <source>{device} has no measurement for its runs. An engineer chooses one on the Runs page, under Criteria.</source>
        <translation>{device} 尚未指定批次的测量值。请工程师在“批次”页的“判定条件”中选择。</translation>
    </message>
</context>
<context>
    <name>RunDialogs</name>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Start a run</source>
        <translation>开始批次</translation>
    </message>
    <message>
        <source>End it when the controller&apos;s program ends</source>
        <translation>仪表程控结束时随之结束</translation>
    </message>
    <message>
        <source>This starts the record only. Nothing is sent to the device.</source>
        <translation>只开始记录，不会向设备发送任何命令。</translation>
    </message>
    <message>
        <source>Start the run</source>
        <translation>开始批次</translation>
    </message>
    <message>
        <source>Save as a run</source>
        <translation>保存为批次</translation>
    </message>
    <message>
        <source>From %1 to %2: %3</source>
        <translation>从 %1 到 %2：%3</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Details of run %1</source>
        <translation>批次 %1 的信息</translation>
    </message>
    <message>
        <source>End the run</source>
        <translation>结束批次</translation>
    </message>
    <message>
        <source>End “%1” now? This ends the record only: a program in the controller goes on.</source>
        <translation>现在结束“%1”吗？这只结束记录，仪表中的程控会继续运行。</translation>
    </message>
    <message>
        <source>Remove the run</source>
        <translation>删除批次</translation>
    </message>
    <message>
        <source>Remove “%1” from the list? This cannot be undone. If old history is deleted automatically, its samples will go too.</source>
        <translation>从列表中删除“%1”吗？此操作无法撤销。若已设置自动删除过期数据，它的采样也会随之删除。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
</context>
<context>
    <name>RunPdf</name>
    <message>
        <source>Record of run %1</source>
        <translation>批次 %1 记录单</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>现场</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Begun</source>
        <translation>建立方式</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>结束时间</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Remark: %1</source>
        <translation>备注：%1</translation>
    </message>
    <message>
        <source>The device is simulated.</source>
        <translation>该设备为仿真设备。</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>判定：%1</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>要求</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>These criteria were set after the run had started, at %1.</source>
        <translation>这些判定条件是在批次开始之后设置的，时间为 %1。</translation>
    </message>
    <message>
        <source>The band is shaded, and the longest soak darker. The figures come from %1 samples of the controller&apos;s own reading. Samples more than %2 apart have a gap between them. This record claims compliance with no standard.</source>
        <translation>阴影为保温区间，深色部分为最长连续保温。各项指标来自仪表自身读数的 %1 个采样。相邻采样间隔超过 %2即视为记录中断。本记录单不声明符合任何标准。</translation>
    </message>
    <message>
        <source>made %1</source>
        <translation>生成于 %1</translation>
    </message>
</context>
<context>
    <name>RunSheets</name>
    <message>
        <source>Same time yesterday</source>
        <translation>昨日同一时间</translation>
    </message>
    <message>
        <source>Run no.</source>
        <translation>批次序号</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>结束时间</translation>
    </message>
    <message>
        <source>Length (s)</source>
        <translation>时长（秒）</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Unit of the values</source>
        <translation>数值单位</translation>
    </message>
    <message>
        <source>Band from</source>
        <translation>保温区间下限</translation>
    </message>
    <message>
        <source>Band to</source>
        <translation>保温区间上限</translation>
    </message>
    <message>
        <source>Least soak (s)</source>
        <translation>最短保温时间（秒）</translation>
    </message>
    <message>
        <source>Longest soak (s)</source>
        <translation>最长连续保温（秒）</translation>
    </message>
    <message>
        <source>Time in band (s)</source>
        <translation>区间内累计时间（秒）</translation>
    </message>
    <message>
        <source>Largest deviation in soak</source>
        <translation>保温期间最大偏差</translation>
    </message>
    <message>
        <source>Largest deviation from setpoint</source>
        <translation>与设定值的最大偏差</translation>
    </message>
    <message>
        <source>Highest value</source>
        <translation>最高值</translation>
    </message>
    <message>
        <source>Fastest rise in a minute</source>
        <translation>每分钟最大上升</translation>
    </message>
    <message>
        <source>Fastest fall in a minute</source>
        <translation>每分钟最大下降</translation>
    </message>
    <message>
        <source>Time in gaps (s)</source>
        <translation>记录中断时间（秒）</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
</context>
<context>
    <name>RunText</name>
    <message>
        <source>Run %1</source>
        <translation>批次 %1</translation>
    </message>
    <message>
        <source>With the program</source>
        <translation>随程控</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>From the cursors</source>
        <translation>由游标选取</translation>
    </message>
    <message>
        <source>Cannot be judged</source>
        <translation>无法判定</translation>
    </message>
    <message>
        <source>Not yet known</source>
        <translation>尚未确定</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>No criteria</source>
        <translation>无判定条件</translation>
    </message>
    <message>
        <source>Under way, failed</source>
        <translation>进行中，已不合格</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>进行中</translation>
    </message>
    <message>
        <source>A verdict needs a band and a least soak time.</source>
        <translation>判定需要保温区间和最短保温时间。</translation>
    </message>
    <message>
        <source>The longest soak was %1; the least is %2.</source>
        <translation>最长连续保温 %1，要求至少 %2。</translation>
    </message>
    <message>
        <source>The longest soak so far is %1; the least is %2.</source>
        <translation>目前最长连续保温 %1，要求至少 %2。</translation>
    </message>
    <message>
        <source>The value reached %1; the limit is %2.</source>
        <translation>最高达到 %1，限值为 %2。</translation>
    </message>
    <message>
        <source>It rose by %1 within a minute; the limit is %2.</source>
        <translation>一分钟内上升 %1，限值为 %2。</translation>
    </message>
    <message>
        <source>It fell by %1 within a minute; the limit is %2.</source>
        <translation>一分钟内下降 %1，限值为 %2。</translation>
    </message>
    <message>
        <source>The computer&apos;s clock was set back, so the samples of two times are mixed.</source>
        <translation>电脑时钟曾被调回，两段时间的采样混在了一起。</translation>
    </message>
    <message>
        <source>The program&apos;s start was not recorded.</source>
        <translation>没有记录到程控的开始。</translation>
    </message>
    <message>
        <source>The program&apos;s end was not recorded.</source>
        <translation>没有记录到程控的结束。</translation>
    </message>
    <message>
        <source>The longest soak on record is %1, but a gap could hide one that is long enough.</source>
        <translation>记录到的最长连续保温为 %1，但算上记录中断的时间，保温也可能已经足够。</translation>
    </message>
    <message>
        <source>A gap could hide a value or a ramp past its limit.</source>
        <translation>记录中断期间，数值或升降速率可能曾超过限值。</translation>
    </message>
    <message>
        <source>No gap is longer than %1; the criteria can overlook such gaps.</source>
        <translation>每次中断都不超过 %1；可在判定条件中忽略这样的中断。</translation>
    </message>
    <message>
        <source>Longest soak</source>
        <translation>最长连续保温</translation>
    </message>
    <message>
        <source>Time in band</source>
        <translation>区间内累计时间</translation>
    </message>
    <message>
        <source>Largest deviation in soak</source>
        <translation>保温期间最大偏差</translation>
    </message>
    <message>
        <source>Largest deviation from setpoint</source>
        <translation>与设定值的最大偏差</translation>
    </message>
    <message>
        <source>Highest value</source>
        <translation>最高值</translation>
    </message>
    <message>
        <source>Fastest rise in a minute</source>
        <translation>每分钟最大上升</translation>
    </message>
    <message>
        <source>Fastest fall in a minute</source>
        <translation>每分钟最大下降</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>记录中断</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1 overlooked</source>
        <translation>%1不计</translation>
    </message>
</context>
<context>
    <name>RunsVerb</name>
    <message>
        <source>The project has no history: there is no %1.</source>
        <translation>该项目没有历史记录：%1 不存在。</translation>
    </message>
    <message>
        <source>The project has no device “%1”.</source>
        <translation>项目中没有设备“%1”。</translation>
    </message>
    <message>
        <source>--against “%1” names no run with the same unit.</source>
        <translation>--against “%1” 没有对应的、单位相同的批次。</translation>
    </message>
    <message>
        <source>Say which project with --project.</source>
        <translation>请用 --project 指定项目。</translation>
    </message>
    <message>
        <source>The report&apos;s name must end in .pdf or .csv, and %1 does not.</source>
        <translation>报表文件名必须以 .pdf 或 .csv 结尾，%1 不符合。</translation>
    </message>
    <message>
        <source>A PDF is of one run. Say which with --run.</source>
        <translation>一份 PDF 对应一个批次。请用 --run 指定。</translation>
    </message>
    <message>
        <source>--against is for the plot in a PDF.</source>
        <translation>--against 只用于 PDF 中的曲线。</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>List a project&apos;s runs with their verdicts as CSV, or make the record of one.</source>
        <translation>以 CSV 列出项目的批次及其判定，或生成一个批次的记录单。</translation>
    </message>
    <message>
        <source>Only this device&apos;s runs.</source>
        <translation>只列出此设备的批次。</translation>
    </message>
    <message>
        <source>Only the runs with this batch number.</source>
        <translation>只列出此批号的批次。</translation>
    </message>
    <message>
        <source>Only the runs that started on this day or later.</source>
        <translation>只列出从这一天起开始的批次。</translation>
    </message>
    <message>
        <source>One run: its number, or last for the latest that has ended.</source>
        <translation>单个批次：它的序号，或用 last 表示最近结束的一个。</translation>
    </message>
    <message>
        <source>Draw it over reference, previous, yesterday or a run&apos;s number.</source>
        <translation>叠加对比：reference、previous、yesterday 或某个批次的序号。</translation>
    </message>
    <message>
        <source>en or zh. Default: the system&apos;s.</source>
        <translation>en 或 zh。默认跟随系统。</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas.</source>
        <translation>CSV 使用分号和小数逗号。</translation>
    </message>
</context>
<context>
    <name>panelside::CriteriaDialog</name>
    <message>
        <source>Criteria for runs</source>
        <translation>批次的判定条件</translation>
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
        <source>A run lasts while this is not zero</source>
        <translation>此值非零期间为一个批次</translation>
    </message>
    <message>
        <source>Band from</source>
        <translation>保温区间下限</translation>
    </message>
    <message>
        <source>Band to</source>
        <translation>保温区间上限</translation>
    </message>
    <message>
        <source>Least soak, in minutes</source>
        <translation>最短保温时间（分钟）</translation>
    </message>
    <message>
        <source>Highest value allowed</source>
        <translation>允许的最高值</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Fastest rise in a minute</source>
        <translation>每分钟最大上升</translation>
    </message>
    <message>
        <source>Fastest fall in a minute</source>
        <translation>每分钟最大下降</translation>
    </message>
    <message>
        <source>Overlook gaps up to, in seconds</source>
        <translation>可忽略的记录中断（秒）</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Values are in the measurement&apos;s unit. A busy line, or opening and closing the window, leaves gaps of a few seconds; what happens in an overlooked gap is not seen. Earlier runs keep their criteria.</source>
        <translation>数值的单位与测量值相同。线路繁忙或打开、关闭窗口会造成几秒钟的记录中断；被忽略的中断期间发生的情况无从得知。以前的批次保留各自的判定条件。</translation>
    </message>
    <message>
        <source>Judge run %1 by these too</source>
        <translation>批次 %1 也按这些条件判定</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>None: by hand only</source>
        <translation>无：只手动开始和结束</translation>
    </message>
</context>
<context>
    <name>panelside::PlantRuns</name>
    <message>
        <source>Lid cure</source>
        <translation>盒盖固化</translation>
    </message>
    <message>
        <source>Approved sample. (Simulated)</source>
        <translation>认可的样件。（仿真）</translation>
    </message>
    <message>
        <source>Door opened during the soak. (Simulated)</source>
        <translation>保温期间开过炉门。（仿真）</translation>
    </message>
    <message>
        <source>Cable pulled during the soak. (Simulated)</source>
        <translation>保温期间通信线被拔出。（仿真）</translation>
    </message>
    <message>
        <source>Heavy load. (Simulated)</source>
        <translation>装载较多。（仿真）</translation>
    </message>
</context>
<context>
    <name>panelside::RunView</name>
    <message>
        <source>Draw over</source>
        <translation>叠加对比</translation>
    </message>
    <message>
        <source>The run&apos;s figures</source>
        <translation>批次的各项指标</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>不对比</translation>
    </message>
    <message>
        <source>The reference run</source>
        <translation>参考批次</translation>
    </message>
    <message>
        <source>The run before</source>
        <translation>上一批次</translation>
    </message>
    <message>
        <source>Same time yesterday</source>
        <translation>昨日同一时间</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>要求</translation>
    </message>
    <message>
        <source>Reading its samples…</source>
        <translation>正在读取采样…</translation>
    </message>
    <message>
        <source>%1 — %2. %3</source>
        <translation>%1 — %2。%3</translation>
    </message>
    <message>
        <source>After %1: %2, against %3</source>
        <translation>开始后 %1：%2，对比值 %3</translation>
    </message>
    <message>
        <source>After %1: %2</source>
        <translation>开始后 %1：%2</translation>
    </message>
</context>
<context>
    <name>panelside::RunsPage</name>
    <message>
        <source>Runs</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Find runs</source>
        <translation>查找批次</translation>
    </message>
    <message>
        <source>Find a batch, device or date</source>
        <translation>查找批号、设备或日期</translation>
    </message>
    <message>
        <source>&amp;Start run…</source>
        <translation>开始批次(&amp;S)…</translation>
    </message>
    <message>
        <source>E&amp;nd run…</source>
        <translation>结束批次(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Batch details…</source>
        <translation>批次信息(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Criteria…</source>
        <translation>判定条件(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;More</source>
        <translation>更多(&amp;M)</translation>
    </message>
    <message>
        <source>Show in Trends</source>
        <translation>在趋势中显示</translation>
    </message>
    <message>
        <source>Use as the reference run</source>
        <translation>用作参考批次</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>删除…</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>%1 (reference)</source>
        <translation>%1（参考）</translation>
    </message>
    <message>
        <source>No runs yet. A run is one batch&apos;s stretch of history. It starts and ends with a controller&apos;s program, or with Start run. For a batch that is over, put the cursors on it in Trends and choose Save as run.</source>
        <translation>还没有批次。批次是一批产品对应的一段历史记录，随仪表的程控开始和结束，也可以用“开始批次”手动开始。对已经结束的生产，可在“趋势”中用游标选取，再选择“保存为批次”。</translation>
    </message>
    <message>
        <source>No run has these words.</source>
        <translation>没有包含这些文字的批次。</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>导出(&amp;X)</translation>
    </message>
    <message>
        <source>This run on one page (PDF)…</source>
        <translation>本批次的单页记录单 (PDF)…</translation>
    </message>
    <message>
        <source>The list, for English or Chinese Excel (1.5)…</source>
        <translation>批次列表，小数点 (1.5)…</translation>
    </message>
    <message>
        <source>The list, for European Excel (1,5)…</source>
        <translation>批次列表，小数逗号 (1,5)…</translation>
    </message>
    <message>
        <source>The samples are still being read. Try again in a moment.</source>
        <translation>仍在读取采样，请稍后再试。</translation>
    </message>
    <message>
        <source>Export runs</source>
        <translation>导出批次</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>已保存为 %1</translation>
    </message>
</context>
</TS>
