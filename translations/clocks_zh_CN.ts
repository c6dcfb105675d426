<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>ClockText</name>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 分 %2 秒</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分</translation>
    </message>
    <message>
        <source>%1 d %2 h</source>
        <translation>%1 天 %2 小时</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>无日期</translation>
    </message>
    <message>
        <source>too early</source>
        <translation>数据不足</translation>
    </message>
    <message>
        <source>changed since</source>
        <translation>校时后被修改</translation>
    </message>
    <message>
        <source>More than a year behind: its battery may be flat.</source>
        <translation>慢了一年以上，电池可能已耗尽。</translation>
    </message>
    <message>
        <source>Its weekday is wrong for its date, and weekly switching may follow it.</source>
        <translation>星期与日期不符，按星期的开关动作可能因此出错。</translation>
    </message>
    <message>
        <source>holds no date now</source>
        <translation>目前没有有效日期</translation>
    </message>
    <message>
        <source>could not be read, so its jump is unknown</source>
        <translation>无法读取，跳变量未知</translation>
    </message>
    <message>
        <source>moves by less than a second</source>
        <translation>变动不足 1 秒</translation>
    </message>
    <message>
        <source>jumps back by %1</source>
        <translation>将调慢 %1</translation>
    </message>
    <message>
        <source>jumps forward by %1</source>
        <translation>将调快 %1</translation>
    </message>
    <message>
        <source>An hour off: daylight saving, or another time zone?</source>
        <translation>相差 1 小时：是夏令时，还是时区不同？</translation>
    </message>
    <message>
        <source>%1 hours off: another time zone?</source>
        <translation>相差 %1 小时：是否时区不同？</translation>
    </message>
    <message>
        <source>An hour off: another time zone?</source>
        <translation>相差一小时：是否时区不同？</translation>
    </message>
</context>
<context>
    <name>ClocksVerb</name>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Its time</source>
        <translation>设备时间</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>校时前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>校时后</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏差</translation>
    </message>
    <message>
        <source>Last set</source>
        <translation>上次校时</translation>
    </message>
    <message>
        <source>Drift a day</source>
        <translation>每日漂移</translation>
    </message>
    <message>
        <source>--time takes a date and time such as 2009-12-15T10:40:30, and no --zone with it.</source>
        <translation>--time 需要形如 2009-12-15T10:40:30 的日期和时间，且不能与 --zone 同用。</translation>
    </message>
    <message>
        <source>No device of this project has a clock.</source>
        <translation>此项目中没有带时钟的设备。</translation>
    </message>
    <message>
        <source>Name the project with --project FILE.</source>
        <translation>请用 --project FILE 指定项目。</translation>
    </message>
    <message>
        <source>Check every clock of a project, or set them all.</source>
        <translation>检查项目中的所有时钟，或全部校时。</translation>
    </message>
    <message>
        <source>Set every clock, and show its offset before and after.</source>
        <translation>为所有时钟校时，并显示校时前后的偏差。</translation>
    </message>
    <message>
        <source>Take this for the present time, such as 2009-12-15T10:40:30.</source>
        <translation>以此作为当前时间，例如 2009-12-15T10:40:30。</translation>
    </message>
    <message>
        <source>The clocks&apos; time zone: local, UTC, or a name such as Asia/Shanghai.</source>
        <translation>时钟所用的时区：local、UTC 或 Asia/Shanghai 这样的名称。</translation>
    </message>
    <message>
        <source>Time zone: %1</source>
        <translation>时区：%1</translation>
    </message>
    <message>
        <source>“Last set” is in %1.</source>
        <translation>“上次校时”的时区为 %1。</translation>
    </message>
    <message>
        <source>It was %1 h off, which is no drift. Make sure that the time zone is the site&apos;s.</source>
        <translation>原先相差 %1 小时，这不是走时误差。请确认所用时区是现场的时区。</translation>
    </message>
    <message>
        <source>The project names no time zone, so this computer&apos;s is used: %1.</source>
        <translation>项目未设定时区，因此采用本机时区：%1。</translation>
    </message>
</context>
<context>
    <name>Errors</name>
    <message>
        <source>The clock holds no valid date ({raw}). Its battery may be flat.</source>
        <translation>时钟中没有有效日期（{raw}），电池可能已耗尽。</translation>
    </message>
    <message>
        <source>The clock stands still. Its battery may be flat.</source>
        <translation>时钟已停走，电池可能已耗尽。</translation>
    </message>
    <message>
        <source>This computer knows no time zone or city “{zone}”. Give a large city nearby, or a name such as Europe/Rome, Asia/Shanghai or UTC.</source>
        <translation>找不到名为“{zone}”的时区或城市。请输入附近的大城市，或 Europe/Rome、Asia/Shanghai、UTC 之类的名称。</translation>
    </message>
</context>
<context>
    <name>SettingQuestion</name>
    <message>
        <source>Set these clocks to the typed time, now %1?</source>
        <translation>将以下时钟校准为输入的时间（现为 %1）？</translation>
    </message>
    <message>
        <source>Set these clocks to this computer&apos;s time in %1, now %2?</source>
        <translation>将以下时钟校准为本机时间（时区 %1，现为 %2）？</translation>
    </message>
    <message>
        <source>Set these clocks to the site&apos;s time in %1, now %2?</source>
        <translation>将以下时钟校准为现场时间（时区 %1，现为 %2）？</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>is left out, as its type is in doubt</source>
        <translation>类型存疑，不予校时</translation>
    </message>
    <message>
        <source>… and %1 more, which the table shows</source>
        <translation>……另有 %1 台，见表格</translation>
    </message>
    <message>
        <source>A jump of hours is no drift. Unless daylight saving has just changed, the time zone is probably wrong: cancel, and choose the site&apos;s zone.</source>
        <translation>以小时计的跳变不是走时误差。除非刚刚切换过夏令时，否则很可能是时区不对：请取消，并选择现场的时区。</translation>
    </message>
    <message>
        <source>The project will keep this as the site&apos;s time zone.</source>
        <translation>项目会将此时区保存为现场时区。</translation>
    </message>
    <message>
        <source>Outputs that follow a clock may switch.</source>
        <translation>由时钟控制的输出可能会动作。</translation>
    </message>
    <message>
        <source>A jump of hours is no drift. The time zone is probably wrong: cancel, and choose the site&apos;s zone.</source>
        <translation>以小时计的调整量不是走时误差，很可能是时区不对：请取消，并选择现场的时区。</translation>
    </message>
</context>
<context>
    <name>panelside::ClocksModel</name>
    <message>
        <source>Setting…</source>
        <translation>正在校时…</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>Ahead</source>
        <translation>偏快</translation>
    </message>
    <message>
        <source>Behind</source>
        <translation>偏慢</translation>
    </message>
    <message>
        <source>Set. Before: %1, after: %2</source>
        <translation>已校时。之前：%1，之后：%2</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>准确</translation>
    </message>
    <message>
        <source>Measured to within %1 ms</source>
        <translation>测量误差不超过 %1 毫秒</translation>
    </message>
    <message>
        <source>From this project&apos;s change log. Drift shows 12 hours after a clock was set.</source>
        <translation>取自本项目的操作记录。校时 12 小时后显示漂移。</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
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
        <source>Last set</source>
        <translation>上次校时</translation>
    </message>
    <message>
        <source>Drift a day</source>
        <translation>每日漂移</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
</context>
<context>
    <name>panelside::ClocksPage</name>
    <message>
        <source>Clocks</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>Set &amp;all clocks…</source>
        <translation>全部校时(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Check again</source>
        <translation>重新检查(&amp;C)</translation>
    </message>
    <message>
        <source>No device of this project has a clock. APB and SlimLine PLCs appear here once they are added.</source>
        <translation>此项目中没有带时钟的设备。添加 APB 或 SlimLine PLC 后会显示在这里。</translation>
    </message>
    <message>
        <source>Setting the clocks…</source>
        <translation>正在校时…</translation>
    </message>
    <message>
        <source>Clocks set: %1 of %2. The table says why the others were not.</source>
        <translation>已校时 %1 台，共 %2 台。其余设备的原因见表。</translation>
    </message>
    <message>
        <source>Clocks set and confirmed: %1 of %1.</source>
        <translation>已校时并确认 %1 台，共 %1 台。</translation>
    </message>
    <message>
        <source>Set clocks</source>
        <translation>校时</translation>
    </message>
    <message>
        <source>Set all c&amp;locks…</source>
        <translation>全部校时(&amp;L)…</translation>
    </message>
    <message>
        <source>Reading the clocks…</source>
        <translation>正在读取时钟…</translation>
    </message>
    <message>
        <source>Clocks that were set, but are now wrong or cannot be read: %1 of %2.</source>
        <translation>已校时的 %2 台中，有 %1 台现在不准或无法读取。</translation>
    </message>
    <message>
        <source>Moved by hours: %1. Make sure that the time zone is the site&apos;s.</source>
        <translation>其中 %1 台的调整量以小时计。请确认所用时区是现场的时区。</translation>
    </message>
    <message>
        <source>Set se&amp;lected…</source>
        <translation>为所选设备校时(&amp;L)…</translation>
    </message>
</context>
<context>
    <name>panelside::TimeSourceBox</name>
    <message>
        <source>Time to set</source>
        <translation>要设置的时间</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>Typed time</source>
        <translation>输入的时间</translation>
    </message>
    <message>
        <source>This computer&apos;s time</source>
        <translation>本机时间</translation>
    </message>
    <message>
        <source>The time of a zone</source>
        <translation>指定时区的时间</translation>
    </message>
    <message>
        <source>UTC</source>
        <translation>协调世界时（UTC）</translation>
    </message>
    <message>
        <source>A typed time</source>
        <translation>手动输入的时间</translation>
    </message>
    <message>
        <source>Clocks should &amp;show:</source>
        <translation>校时基准(&amp;S)：</translation>
    </message>
    <message>
        <source>The typed time starts to run when you press Enter or leave the field.</source>
        <translation>按回车键或离开输入框后，输入的时间即开始走时。</translation>
    </message>
    <message>
        <source>Daylight saving next changes this time on %1. Set the clocks again then, unless their programs follow it.</source>
        <translation>下一次夏令时切换在 %1。除非设备程序会自行切换，否则届时请重新校时。</translation>
    </message>
    <message>
        <source>“Last set” is in %1.</source>
        <translation>“上次校时”的时区为 %1。</translation>
    </message>
    <message>
        <source>The project has no time zone yet, so times here are in this computer&apos;s, %1.</source>
        <translation>项目尚未设定时区，本页时间采用本机时区 %1。</translation>
    </message>
    <message>
        <source>Times here are in the site&apos;s zone, %1.</source>
        <translation>本页时间采用现场时区 %1。</translation>
    </message>
    <message>
        <source>Times here are in the site&apos;s zone, %1. This computer is in %2.</source>
        <translation>本页时间采用现场时区 %1。本机时区为 %2。</translation>
    </message>
</context>
</TS>
