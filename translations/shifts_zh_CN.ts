<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>The shifts “{first}” and “{second}” overlap. A part can count for only one.</source>
        <translation>班次“{first}”与“{second}”的时间重叠。一件产品只能计入一个班次。</translation>
    </message>
    <message>
        <source>Two shifts are called “{name}”.</source>
        <translation>有两个班次都叫“{name}”。</translation>
    </message>
    <message>
        <source>A day has from 1 to {limit} shifts.</source>
        <translation>每天可设 1 至 {limit} 个班次。</translation>
    </message>
    <message>
        <source>The project has no shift “{name}”. It has: {names}.</source>
        <translation>项目中没有班次“{name}”。现有班次：{names}。</translation>
    </message>
    <message>
        <source>The end must be after the start.</source>
        <translation>结束时间必须晚于开始时间。</translation>
    </message>
    <message>
        <source>That time has not come yet.</source>
        <translation>该时间尚未到来。</translation>
    </message>
    <message>
        <source>Choose {days} days at most.</source>
        <translation>最多可选 {days} 天。</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Trend: %1</source>
        <translation>趋势：%1</translation>
    </message>
</context>
<context>
    <name>ShiftCsv</name>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>From</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>To</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>产量</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>时间范围</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>计数器</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>至少</translation>
    </message>
    <message>
        <source>Outage or preset</source>
        <translation>中断或置数</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Acknowledged at %1</source>
        <translation>确认于 %1</translation>
    </message>
    <message>
        <source>Not acknowledged</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>记录中断</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
</context>
<context>
    <name>ShiftPdf</name>
    <message>
        <source>Nothing was recorded.</source>
        <translation>没有记录。</translation>
    </message>
    <message>
        <source>Time in alarm is shaded, under a hatched strip. Where a line is missing, nothing was recorded.</source>
        <translation>报警时段带底色，顶部有斜线条。曲线断开处没有记录。</translation>
    </message>
    <message>
        <source>made %1</source>
        <translation>生成于 %1</translation>
    </message>
</context>
<context>
    <name>ShiftTables</name>
    <message>
        <source>Shift report</source>
        <translation>班报表</translation>
    </message>
    <message>
        <source>Daily report</source>
        <translation>日报表</translation>
    </message>
    <message>
        <source>Production report</source>
        <translation>生产报表</translation>
    </message>
    <message>
        <source>Not over yet: the figures reach to %1.</source>
        <translation>尚未结束：数据截至 %1。</translation>
    </message>
    <message>
        <source>Length: %1. Times are in %2.</source>
        <translation>时长：%1。时区：%2。</translation>
    </message>
    <message>
        <source>Values of simulated devices come from no real equipment.</source>
        <translation>仿真设备的数值并非来自真实设备。</translation>
    </message>
    <message>
        <source>Whole plant</source>
        <translation>全厂</translation>
    </message>
    <message>
        <source>A removed device</source>
        <translation>已移除的设备</translation>
    </message>
    <message>
        <source>These are the first %1 of %2. The CSV has them all.</source>
        <translation>共 %2 条，此处列出前 %1 条。CSV 中有全部记录。</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>未记录</translation>
    </message>
    <message>
        <source>Outages and presets: %1</source>
        <translation>中断与置数：%1 次</translation>
    </message>
    <message>
        <source>Unconfirmed: a question about this device is still open</source>
        <translation>未确认：该设备尚有待确认的问题</translation>
    </message>
    <message>
        <source>Parts made</source>
        <translation>产量</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>计数器</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>产量</translation>
    </message>
    <message>
        <source>Resets</source>
        <translation>清零次数</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Several counters</source>
        <translation>多个计数器</translation>
    </message>
    <message>
        <source>“At least”: more may have been made while nothing was recorded.</source>
        <translation>“至少”：未记录期间可能还有产量。</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>至少 %1</translation>
    </message>
    <message>
        <source>Counters that were zero at every reading: %1.</source>
        <translation>读数始终为零的计数器：%1 个。</translation>
    </message>
    <message>
        <source>Set from Panelside: %1 → %2. The change is not counted.</source>
        <translation>由 Panelside 置数：%1 → %2。该变化不计入产量。</translation>
    </message>
    <message>
        <source>Jumped: %1 → %2. Taken for a preset at the device, and not counted.</source>
        <translation>跳变：%1 → %2。视为在设备上置数，不计入产量。</translation>
    </message>
    <message>
        <source>Not recorded: %1 → %2. Included in the total: %3.</source>
        <translation>未记录：%1 → %2。已计入产量：%3。</translation>
    </message>
    <message>
        <source>Not recorded, and reset or set meanwhile: %1 → %2. Included in the total: %3.</source>
        <translation>未记录，期间被清零或置数：%1 → %2。已计入产量：%3。</translation>
    </message>
    <message>
        <source>Not recorded, from or until outside this period: %1 → %2. Not in the total: %3.</source>
        <translation>未记录，且跨出本时段：%1 → %2。未计入产量：%3。</translation>
    </message>
    <message>
        <source>Not recorded. What was made is not known.</source>
        <translation>未记录，产量不详。</translation>
    </message>
    <message>
        <source>Outages and presets of counters</source>
        <translation>计数器的中断与置数</translation>
    </message>
    <message>
        <source>From</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>To</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>The first %1 of each counter are listed.</source>
        <translation>每个计数器只列出前 %1 条。</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Of the samples that were recorded. Gaps do not count.</source>
        <translation>按已记录的采样统计，不含中断期间。</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>发生报警</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Extreme</source>
        <translation>极值</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>There was no alarm.</source>
        <translation>没有报警。</translation>
    </message>
    <message>
        <source>still active</source>
        <translation>仍在报警</translation>
    </message>
    <message>
        <source>Gaps in the recording</source>
        <translation>记录中断</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>There was no gap.</source>
        <translation>记录没有中断。</translation>
    </message>
    <message>
        <source>The computer&apos;s clock was set back by about %1. Totals across this time are not reliable.</source>
        <translation>电脑时钟被调回约 %1。跨越这一时刻的产量不可靠。</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Nothing was noted.</source>
        <translation>没有备注。</translation>
    </message>
</context>
<context>
    <name>ShiftVerb</name>
    <message>
        <source>--%1 takes a time at the site such as 2026-01-15T08:00, or one that ends in Z or +08:00, not “%2”.</source>
        <translation>--%1 应为现场时间（如 2026-01-15T08:00），或以 Z、+08:00 结尾的时间，而不是“%2”。</translation>
    </message>
    <message>
        <source>A range needs --from, and takes neither --shift nor --day.</source>
        <translation>指定时段需要 --from，且不能与 --shift 或 --day 同用。</translation>
    </message>
    <message>
        <source>--day takes today, yesterday or a date such as 2026-01-15, not “%1”.</source>
        <translation>--day 应为 today、yesterday 或日期（如 2026-01-15），而不是“%1”。</translation>
    </message>
    <message>
        <source>The project has no history: there is no %1.</source>
        <translation>该项目没有历史记录：%1 不存在。</translation>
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
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>Report what was made and what happened in a shift, a day or any range.</source>
        <translation>生成一个班次、一天或任意时段的产量与事件报表。</translation>
    </message>
    <message>
        <source>last (the default), current, or a shift&apos;s name or number.</source>
        <translation>last（默认，上一班）、current（本班），或班次的名称、序号。</translation>
    </message>
    <message>
        <source>today, yesterday or a date: that whole day, or its --shift.</source>
        <translation>today、yesterday 或日期：当天全天，或当天由 --shift 指定的班次。</translation>
    </message>
    <message>
        <source>Start at this time at the site, such as 2026-01-15T08:00.</source>
        <translation>从这一现场时间开始，如 2026-01-15T08:00。</translation>
    </message>
    <message>
        <source>End just before this time. Default: now.</source>
        <translation>到这一时间之前结束。默认：现在。</translation>
    </message>
    <message>
        <source>Only this trend page&apos;s values and plot. Default: all.</source>
        <translation>只包含这一曲线组的数值和曲线。默认：全部。</translation>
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
    <name>panelside::PeriodBar</name>
    <message>
        <source>Report on</source>
        <translation>报表范围</translation>
    </message>
    <message>
        <source>A shift</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>A day</source>
        <translation>全天</translation>
    </message>
    <message>
        <source>Any range</source>
        <translation>任意时段</translation>
    </message>
    <message>
        <source>The one before</source>
        <translation>上一个</translation>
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
        <source>The one after</source>
        <translation>下一个</translation>
    </message>
</context>
<context>
    <name>panelside::ShiftReportDialog</name>
    <message>
        <source>Count in the shift report</source>
        <translation>在班报表中统计产量</translation>
    </message>
    <message>
        <source>S&amp;hift report…</source>
        <translation>班报表(&amp;H)…</translation>
    </message>
    <message>
        <source>Shift report</source>
        <translation>班报表</translation>
    </message>
    <message>
        <source>The report</source>
        <translation>报表</translation>
    </message>
    <message>
        <source>&amp;Open to print</source>
        <translation>打开并打印(&amp;O)</translation>
    </message>
    <message>
        <source>Trend pages in the report</source>
        <translation>报表包含的曲线组</translation>
    </message>
    <message>
        <source>All trend pages</source>
        <translation>全部曲线组</translation>
    </message>
    <message>
        <source>Set &amp;shifts…</source>
        <translation>设置班次(&amp;S)…</translation>
    </message>
    <message>
        <source>Save &amp;PDF</source>
        <translation>保存 PDF(&amp;P)</translation>
    </message>
    <message>
        <source>Save &amp;CSV</source>
        <translation>保存 CSV(&amp;C)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Reading the history…</source>
        <translation>正在读取历史数据…</translation>
    </message>
    <message>
        <source>Save report</source>
        <translation>保存报表</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>已保存为 %1</translation>
    </message>
</context>
<context>
    <name>panelside::ShiftsDialog</name>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>Shifts a day</source>
        <translation>每天班次数</translation>
    </message>
    <message>
        <source>The site&apos;s time zone</source>
        <translation>现场时区</translation>
    </message>
    <message>
        <source>This computer&apos;s</source>
        <translation>与本机相同</translation>
    </message>
    <message>
        <source>A shift may run past midnight. A day begins with shift 1.</source>
        <translation>班次可以跨过午夜。每天从班次 1 开始。</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Shift %1</source>
        <translation>班次 %1</translation>
    </message>
    <message>
        <source>Name of shift %1</source>
        <translation>班次 %1 的名称</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Start of shift %1</source>
        <translation>班次 %1 的开始时间</translation>
    </message>
    <message>
        <source>End of shift %1</source>
        <translation>班次 %1 的结束时间</translation>
    </message>
</context>
</TS>
