<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>PageFlow</name>
    <message>
        <source>%1 (continued)</source>
        <translation>%1（续）</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Not everything could be read.</source>
        <translation>未能读取全部内容。</translation>
    </message>
    <message>
        <source>The project knows of no settings in this device.</source>
        <translation>项目中没有此设备的已知设置项。</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Other values at the time of this report</source>
        <translation>生成报告时的其他数值</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>调试报告</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>现场</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>工程师</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Devices on a simulated link are simulators. Their values come from no real equipment.</source>
        <translation>仿真链路上的设备是仿真器，其数值并非来自真实设备。</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>未读到</translation>
    </message>
    <message>
        <source>Partly read</source>
        <translation>部分读到</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>链路</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>站号</translation>
    </message>
    <message>
        <source>Version or identity</source>
        <translation>版本或标识</translation>
    </message>
    <message>
        <source>Within 1 s</source>
        <translation>1 秒以内</translation>
    </message>
    <message>
        <source>%1 ahead</source>
        <translation>快 %1</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>慢 %1</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>Its time</source>
        <translation>设备时间</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏差</translation>
    </message>
    <message>
        <source>Offsets are from the laptop&apos;s clock, in the time zone %1.</source>
        <translation>偏差以笔记本电脑的时钟为准，时区为 %1。</translation>
    </message>
    <message>
        <source>Changes made since %1</source>
        <translation>自 %1 起的更改</translation>
    </message>
    <message>
        <source>Changes made</source>
        <translation>所做的更改</translation>
    </message>
    <message>
        <source>The change log holds none.</source>
        <translation>操作记录中没有内容。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>User</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>These are the latest %1. The change log holds the earlier ones.</source>
        <translation>以上是最近的 %1 条，更早的内容见操作记录。</translation>
    </message>
    <message>
        <source>Unconfirmed assumptions</source>
        <translation>未确认的假定</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>假定</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>无。</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>签字</translation>
    </message>
    <message>
        <source>Commissioned by</source>
        <translation>调试方</translation>
    </message>
    <message>
        <source>Accepted for the customer by</source>
        <translation>客户验收方</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>%1 日</translation>
    </message>
    <message>
        <source>Clock switch %1</source>
        <translation>时钟开关 %1</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>组</translation>
    </message>
    <message>
        <source>Switches</source>
        <translation>开关状态</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Ramp and soak program</source>
        <translation>程控曲线</translation>
    </message>
    <message>
        <source>The first segment starts from the temperature of the moment. The curve ends before the first segment without a time. The manual gives no unit of time; minutes are assumed.</source>
        <translation>第一段从当时的温度开始。曲线在第一个时间为零的段之前结束。手册未给出时间单位，此处假定为分钟。</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>段</translation>
    </message>
    <message>
        <source>Target C</source>
        <translation>目标温度 C</translation>
    </message>
    <message>
        <source>Time T</source>
        <translation>时间 T</translation>
    </message>
    <message>
        <source>Output limit OU</source>
        <translation>输出限幅 OU</translation>
    </message>
    <message>
        <source>From segment %1 on, targets and times are zero.</source>
        <translation>自第 %1 段起，目标温度和时间均为零。</translation>
    </message>
    <message>
        <source>Trend: %1</source>
        <translation>趋势：%1</translation>
    </message>
    <message>
        <source>From %1 to %2. Where a line is missing, nothing was recorded.</source>
        <translation>自 %1 至 %2。曲线中断处表示没有记录。</translation>
    </message>
    <message>
        <source>The signatures apply to every page of this report.</source>
        <translation>签字适用于本报告的每一页。</translation>
    </message>
    <message>
        <source>The PLC gave no switching group for this block.</source>
        <translation>PLC 未返回此功能块的任何开关组。</translation>
    </message>
    <message>
        <source>Times are in %1.</source>
        <translation>时间的时区为 %1。</translation>
    </message>
    <message>
        <source>The manuals leave these questions open, and they were not answered on site. Any value above that depends on one is marked as unconfirmed.</source>
        <translation>以下问题手册未作说明，现场也未确认。上文中取决于这些问题的数值均标有“未确认”。</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>I/O check</source>
        <translation>I/O 对点</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Outputs left set</source>
        <translation>尚未恢复的输出</translation>
    </message>
    <message>
        <source>These were set from Panelside, and have not been seen to change since.</source>
        <translation>这些输出由 Panelside 设置，此后未见变化。</translation>
    </message>
    <message>
        <source>Output channel</source>
        <translation>输出通道</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>设置为</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>Within 2 s</source>
        <translation>2 秒以内</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>未校时</translation>
    </message>
    <message>
        <source>Clock record</source>
        <translation>校时记录</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>Offset before</source>
        <translation>校时前偏差</translation>
    </message>
    <message>
        <source>Each clock was read just before it was set, and again after. Offsets are from the time that it was set to, give or take a second.</source>
        <translation>每个时钟在校时前后各读取一次。偏差相对于所设定的时间，误差约 1 秒。</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
</context>
<context>
    <name>ReportVerb</name>
    <message>
        <source>--language takes en or zh, not “%1”.</source>
        <translation>--language 应为 en 或 zh，而不是“%1”。</translation>
    </message>
    <message>
        <source>Say which project with --project.</source>
        <translation>请用 --project 指定项目。</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>Read every device, and make the commissioning report.</source>
        <translation>读取每台设备并生成调试报告。</translation>
    </message>
    <message>
        <source>en or zh. Default: the system&apos;s.</source>
        <translation>en 或 zh。默认跟随系统。</translation>
    </message>
    <message>
        <source>The site&apos;s name. Default: the project&apos;s.</source>
        <translation>现场名称。默认取自项目。</translation>
    </message>
    <message>
        <source>The engineer&apos;s name. Default: the project&apos;s.</source>
        <translation>工程师姓名。默认取自项目。</translation>
    </message>
    <message>
        <source>Include this trend page.</source>
        <translation>加入此曲线组。</translation>
    </message>
    <message>
        <source>How far back the trend reaches. Default: 24.</source>
        <translation>趋势回溯的小时数。默认：24。</translation>
    </message>
    <message>
        <source>%1 is no PDF, and is left as it is. Choose another name.</source>
        <translation>%1 不是 PDF 文件，已保持原样。请另选文件名。</translation>
    </message>
    <message>
        <source>The report is made by the program %1, which is missing or has failed.</source>
        <translation>报告由程序 %1 生成，但该程序不存在或运行失败。</translation>
    </message>
    <message>
        <source>A picture for the first page. Default: the project&apos;s.</source>
        <translation>首页的徽标图片。默认：项目中的徽标。</translation>
    </message>
    <message>
        <source>Remarks for the first page. Default: the project&apos;s.</source>
        <translation>首页的备注。默认：项目中的备注。</translation>
    </message>
    <message>
        <source>Make the one-page record of the last setting of the clocks instead.</source>
        <translation>改为生成最近一次校时的单页记录。</translation>
    </message>
</context>
<context>
    <name>panelside::ClockRecordBanner</name>
    <message>
        <source>Open to print</source>
        <translation>打开并打印</translation>
    </message>
    <message>
        <source>Save record…</source>
        <translation>保存校时记录…</translation>
    </message>
    <message>
        <source>One page on the last setting of the clocks, with their times before and after</source>
        <translation>最近一次校时的单页记录，含校时前后的时间</translation>
    </message>
    <message>
        <source>Clock record</source>
        <translation>校时记录</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF 文件 (*.pdf)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
</context>
<context>
    <name>panelside::LogoPicker</name>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>徽标</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
</context>
<context>
    <name>panelside::ReportDialog</name>
    <message>
        <source>Site</source>
        <translation>现场</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>工程师</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>操作记录</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>Period of the trend</source>
        <translation>趋势的时间范围</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>&amp;Open to print</source>
        <translation>打开并打印(&amp;O)</translation>
    </message>
    <message>
        <source>Save &amp;PDF…</source>
        <translation>保存 PDF(&amp;P)…</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>调试报告</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF 文件 (*.pdf)</translation>
    </message>
    <message>
        <source>Reads every device now, and makes one PDF with the settings, clocks and changes, and lines for signatures.</source>
        <translation>立即读取每台设备，生成一份含设置、时钟、操作记录和签字栏的 PDF。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>As on the Trends page</source>
        <translation>与“趋势”页相同</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>最近 1 小时</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>最近 24 小时</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>最近 7 天</translation>
    </message>
    <message>
        <source>&amp;Site</source>
        <translation>现场(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Engineer</source>
        <translation>工程师(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Changes</source>
        <translation>操作记录(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Trend</source>
        <translation>趋势(&amp;T)</translation>
    </message>
    <message>
        <source>Pe&amp;riod of the trend</source>
        <translation>趋势的时间范围(&amp;R)</translation>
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
        <source>Reading the devices…</source>
        <translation>正在读取设备…</translation>
    </message>
    <message>
        <source>Not everything could be read from: %1. The report says so.</source>
        <translation>未能读取以下设备的全部内容：%1。报告中已注明。</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>Cancelled. No file was saved.</source>
        <translation>已取消，未保存文件。</translation>
    </message>
    <message>
        <source>Commissioning re&amp;port…</source>
        <translation>调试报告(&amp;P)…</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>徽标</translation>
    </message>
    <message>
        <source>Re&amp;marks</source>
        <translation>备注(&amp;M)</translation>
    </message>
    <message>
        <source>edit the report&apos;s details</source>
        <translation>编辑报告信息</translation>
    </message>
</context>
</TS>
