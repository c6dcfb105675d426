<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>The controller holds at most {limit} segments.</source>
        <translation>仪表最多容纳 {limit} 段。</translation>
    </message>
    <message>
        <source>Each row must hold numbers in the table&apos;s order: target, time, output limit.</source>
        <translation>每行须按表格顺序给出数字：目标值、时间、输出限幅。</translation>
    </message>
    <message>
        <source>Nothing was pasted, because of line {line}.</source>
        <translation>第 {line} 行有误，没有粘贴任何内容。</translation>
    </message>
    <message>
        <source>Segment {segment} has no time; the controller may end the program there.</source>
        <translation>第 {segment} 段的时间为 0，仪表可能在此结束程控。</translation>
    </message>
    <message>
        <source>Segment {segment} has an output limit of 0, so it cannot heat.</source>
        <translation>第 {segment} 段的输出限幅为 0，无法加热。</translation>
    </message>
</context>
<context>
    <name>panelside::ProgramCurve</name>
    <message>
        <source>Program curve</source>
        <translation>程控曲线</translation>
    </message>
    <message>
        <source>Time (min)</source>
        <translation>时间（分钟）</translation>
    </message>
</context>
<context>
    <name>panelside::ProgramDeskBanner</name>
    <message>
        <source>Prepare a program</source>
        <translation>预置程控</translation>
    </message>
    <message>
        <source>This program is prepared, not read from the controller. Once written, it replaces the controller&apos;s whole program.</source>
        <translation>这是预置的程控，并非读自控制器。写入后将替换控制器中的整套程控。</translation>
    </message>
    <message>
        <source>A program can be typed, pasted or loaded without the controller.</source>
        <translation>没有控制器也可以输入、粘贴或载入程序。</translation>
    </message>
</context>
<context>
    <name>panelside::ProgramEditor</name>
    <message>
        <source>Programs</source>
        <translation>程控文件</translation>
    </message>
    <message>
        <source>A&amp;nswer the question…</source>
        <translation>回答问题(&amp;N)…</translation>
    </message>
    <message>
        <source>The manual gives no unit of time: minutes are assumed. The curve starts at the present temperature.</source>
        <translation>手册未给出时间单位，此处假定为分钟。曲线从当前温度开始。</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>程控段</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>插入(&amp;I)</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>删除(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>L&amp;oad…</source>
        <translation>载入(&amp;O)…</translation>
    </message>
    <message>
        <source>Insert a segment above the selected one, or at the end</source>
        <translation>在所选段之前或在末尾插入一段</translation>
    </message>
    <message>
        <source>Paste rows of target, time and output limit from a spreadsheet</source>
        <translation>从电子表格粘贴目标值、时间和输出限幅</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>These values may be ten times too high or too low. Confirm their scale before editing.</source>
        <translation>这些数值可能相差十倍。请先确认倍率再编辑。</translation>
    </message>
    <message>
        <source>Segments: %1 · total %2</source>
        <translation>共 %1 段 · 总计 %2</translation>
    </message>
    <message>
        <source>Reading the program…</source>
        <translation>正在读取程控菜单…</translation>
    </message>
    <message>
        <source>Load program</source>
        <translation>载入程控</translation>
    </message>
    <message>
        <source>Save program</source>
        <translation>保存程控</translation>
    </message>
    <message>
        <source>%1 program</source>
        <translation>%1 程控</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>程控</translation>
    </message>
    <message>
        <source>No program: the controller is offline</source>
        <translation>控制器离线，读不到程序</translation>
    </message>
    <message>
        <source>Waiting for the controller…</source>
        <translation>正在等待控制器…</translation>
    </message>
    <message>
        <source>Some segments cannot be read</source>
        <translation>部分程序段无法读取</translation>
    </message>
</context>
<context>
    <name>panelside::ProgramModel</name>
    <message>
        <source>Soak</source>
        <translation>保温</translation>
    </message>
    <message>
        <source>%1 °C/min</source>
        <translation>%1 °C/分</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>段号</translation>
    </message>
    <message>
        <source>Ends after</source>
        <translation>累计时间</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>Target
(°C)</source>
        <translation>目标值
（°C）</translation>
    </message>
    <message>
        <source>Time
(min)</source>
        <translation>时间
（分钟）</translation>
    </message>
    <message>
        <source>Max. output
(%)</source>
        <translation>输出限幅
（%）</translation>
    </message>
    <message>
        <source>start a program for %1</source>
        <translation>为 %1 新建程序</translation>
    </message>
    <message>
        <source>edit the program of %1</source>
        <translation>编辑 %1 的程序</translation>
    </message>
</context>
<context>
    <name>panelside::RunBar</name>
    <message>
        <source>Estimated: paused in segment %1 of %2</source>
        <translation>估计：暂停于第 %1 段（共 %2 段）</translation>
    </message>
    <message>
        <source>Estimated: segment %1 of %2</source>
        <translation>估计：第 %1 段（共 %2 段）</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1，剩余 %2</translation>
    </message>
    <message>
        <source>No estimate: its start was not seen. One may come on the next ramp.</source>
        <translation>无法估计：未观察到程控启动。进入下一个升降温段后或可估计。</translation>
    </message>
    <message>
        <source>No estimate: the controller was out of reach. One may come on the next ramp.</source>
        <translation>无法估计：与仪表的通信曾中断。进入下一个升降温段后或可估计。</translation>
    </message>
    <message>
        <source>No estimate: it is not known whether the pause command arrived.</source>
        <translation>无法估计：不确定暂停命令是否已送达。</translation>
    </message>
    <message>
        <source>No estimate: the setpoint does not follow the curve. The program may be paused.</source>
        <translation>无法估计：设定值与曲线不符，程控可能已暂停。</translation>
    </message>
    <message>
        <source>No estimate: by its times, the program should have ended.</source>
        <translation>无法估计：按各段时间，程控应已结束。</translation>
    </message>
    <message>
        <source>Run state unknown</source>
        <translation>运行状态未知</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>The controller reports neither segment nor pause, so this is counted by the clock.</source>
        <translation>仪表不报告当前段号和暂停状态，此处按时间推算。</translation>
    </message>
    <message>
        <source>No estimate until the segments are read and their scale is confirmed.</source>
        <translation>读取各段并确认其倍率后才能估计。</translation>
    </message>
</context>
</TS>
