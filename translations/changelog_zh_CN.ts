<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>ChangeText</name>
    <message>
        <source>Raw request</source>
        <translation>原始请求</translation>
    </message>
    <message>
        <source>The write is under way, or the program ended before it was confirmed. Read the point to be sure.</source>
        <translation>写入仍在进行，或程序在确认之前已退出。请读取该点位以确认。</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>不限时间</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今天</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>最近 7 天</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>最近 30 天</translation>
    </message>
    <message>
        <source>Restore from a backup</source>
        <translation>从备份恢复</translation>
    </message>
    <message>
        <source>Kept by auto-tune</source>
        <translation>自整定未改动</translation>
    </message>
    <message>
        <source>Set by auto-tune</source>
        <translation>由自整定设置</translation>
    </message>
    <message>
        <source>Read before and after the controller&apos;s auto-tune.</source>
        <translation>在仪表自整定前后读取。</translation>
    </message>
    <message>
        <source>Changed at the device</source>
        <translation>在设备上修改</translation>
    </message>
    <message>
        <source>Panelside did not write this. It was changed at the device&apos;s keys or by another program, and noticed at this time.</source>
        <translation>此值不是 Panelside 写入的，而是通过设备按键或其他程序修改的；所列时间为发现的时间。</translation>
    </message>
</context>
<context>
    <name>ChangesVerb</name>
    <message>
        <source>Only the changes from this day on.</source>
        <translation>仅列出自该日起的更改。</translation>
    </message>
    <message>
        <source>--since takes a date such as 2009-07-30, not “%1”.</source>
        <translation>--since 需要形如 2009-07-30 的日期，而不是“%1”。</translation>
    </message>
    <message>
        <source>Print the change log as CSV: a project&apos;s, or that of the writes made without one.</source>
        <translation>以 CSV 输出操作记录：某个项目的记录，或未使用项目时的写入记录。</translation>
    </message>
</context>
<context>
    <name>Errors</name>
    <message>
        <source>Only settings can be reverted, and {point} is not one.</source>
        <translation>只有设置项可以撤回，而 {point} 不是设置项。</translation>
    </message>
    <message>
        <source>{point} was not written, so there is nothing to revert.</source>
        <translation>{point} 未被写入，无需撤回。</translation>
    </message>
    <message>
        <source>The old value of {point} is not known.</source>
        <translation>{point} 的原值未知。</translation>
    </message>
    <message>
        <source>{device} is not a device of this project.</source>
        <translation>{device} 不是本项目中的设备。</translation>
    </message>
    <message>
        <source>No change log is open.</source>
        <translation>没有打开的操作记录。</translation>
    </message>
    <message>
        <source>No clock has been set from this project, so there is nothing to record.</source>
        <translation>本项目尚未校时，没有可记录的内容。</translation>
    </message>
    <message>
        <source>{file} is no picture that can be read. Choose a PNG, JPEG or BMP file of up to 16 MB.</source>
        <translation>{file} 不是可读取的图片。请选择不超过 16 MB 的 PNG、JPEG 或 BMP 文件。</translation>
    </message>
    <message>
        <source>The remarks are longer than {limit} characters.</source>
        <translation>备注超过 {limit} 个字符。</translation>
    </message>
</context>
<context>
    <name>panelside::ChangeLogModel</name>
    <message>
        <source>From the window, to %1, unit %2.</source>
        <translation>由窗口写入 %1，站号 %2。</translation>
    </message>
    <message>
        <source>From the command line, to %1, unit %2.</source>
        <translation>由命令行写入 %1，站号 %2。</translation>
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
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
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
        <source>Read from %1, unit %2.</source>
        <translation>读取自 %1，站号 %2。</translation>
    </message>
</context>
<context>
    <name>panelside::ChangesPage</name>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>时间范围</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>&amp;Problems only</source>
        <translation>仅显示异常(&amp;P)</translation>
    </message>
    <message>
        <source>Problems only</source>
        <translation>仅显示异常</translation>
    </message>
    <message>
        <source>&amp;Outside this project too</source>
        <translation>包括本项目之外(&amp;O)</translation>
    </message>
    <message>
        <source>Outside this project too</source>
        <translation>包括本项目之外</translation>
    </message>
    <message>
        <source>&amp;Revert…</source>
        <translation>撤回(&amp;R)…</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>导出(&amp;X)…</translation>
    </message>
    <message>
        <source>Export changes</source>
        <translation>导出操作记录</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>操作记录</translation>
    </message>
    <message>
        <source>Search point, user or value</source>
        <translation>搜索点位、用户或数值</translation>
    </message>
    <message>
        <source>Also the writes of other unsaved projects, and of the command line without a project.</source>
        <translation>同时显示其他未保存项目的写入，以及未使用项目的命令行写入。</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>全部设备</translation>
    </message>
    <message>
        <source>No change matches these filters.</source>
        <translation>没有符合筛选条件的更改。</translation>
    </message>
    <message>
        <source>Nothing has been written yet. Every write, from the window or the command line, will be listed here.</source>
        <translation>尚无写入。通过窗口或命令行进行的每次写入都会列在这里。</translation>
    </message>
    <message>
        <source>These are the latest %1. An export holds them all.</source>
        <translation>这里是最近的 %1 条。导出的文件包含全部记录。</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>已导出到 %1。</translation>
    </message>
    <message>
        <source>Times are in this computer&apos;s zone, %1.</source>
        <translation>时间按本机时区 %1 显示。</translation>
    </message>
</context>
</TS>
