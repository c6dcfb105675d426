<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>The file holds no table of time, controller output and process value.</source>
        <translation>文件中没有包含时间、输出量和测量值的表格。</translation>
    </message>
    <message>
        <source>There is no column “{column}”. The columns are: {columns}.</source>
        <translation>没有“{column}”这一列。现有的列：{columns}。</translation>
    </message>
    <message>
        <source>Several columns are called “{column}”. Give the number of the right one.</source>
        <translation>有多列名为“{column}”。请给出所需列的序号。</translation>
    </message>
    <message>
        <source>Time, controller output and process value must be three different columns.</source>
        <translation>时间、输出量和测量值必须是三个不同的列。</translation>
    </message>
    <message>
        <source>Line {line}: “{text}” is no number.</source>
        <translation>第 {line} 行：“{text}”不是数字。</translation>
    </message>
    <message>
        <source>Line {line}: “{text}” is no time. Use numbers, or clock times such as 14:03:07, throughout the column.</source>
        <translation>第 {line} 行：“{text}”不是时间。整列应统一使用数字，或 14:03:07 这样的时刻。</translation>
    </message>
    <message>
        <source>Line {line}: the time “{text}” is out of order.</source>
        <translation>第 {line} 行：时间“{text}”的顺序不对。</translation>
    </message>
    <message>
        <source>Most rows have the same time as the row before. If a spreadsheet has dropped the seconds, save the file again with them.</source>
        <translation>大多数行的时间与上一行相同。如果电子表格省略了秒，请带上秒重新保存。</translation>
    </message>
    <message>
        <source>The times are taken for a spreadsheet&apos;s day numbers, and turned into seconds.</source>
        <translation>时间列按电子表格的日期序列值处理，并已换算为秒。</translation>
    </message>
    <message>
        <source>The history holds no process value and output for this time. Both must be on a trend page.</source>
        <translation>历史数据中没有该时段的测量值和输出量。两者都必须在某个曲线组中。</translation>
    </message>
    <message>
        <source>Rows without a process value are left out: {count}, the first in line {line}.</source>
        <translation>已略过没有测量值的行：共 {count} 行，首行为第 {line} 行。</translation>
    </message>
    <message>
        <source>Too few samples to fit a model: {count}. At least {limit} must follow the step.</source>
        <translation>采样太少，无法拟合模型：{count} 个。阶跃之后至少需要 {limit} 个。</translation>
    </message>
    <message>
        <source>A fit takes at most {limit} samples. Choose a shorter stretch.</source>
        <translation>拟合最多使用 {limit} 个采样。请选择较短的时段。</translation>
    </message>
    <message>
        <source>There is no step: the controller&apos;s output never changes. The data must begin before the step.</source>
        <translation>没有阶跃：输出量始终未变。数据必须从阶跃之前开始。</translation>
    </message>
    <message>
        <source>The data has a gap from {from} to {to} after its start, which could hide part of the response. Use a stretch without one.</source>
        <translation>数据在起点之后的 {from} 至 {to} 有缺口，可能掩盖部分响应。请使用没有缺口的时段。</translation>
    </message>
    <message>
        <source>The process value shows no response that stands out from its noise. Make a larger step.</source>
        <translation>测量值没有明显高于噪声的响应。请加大阶跃幅度。</translation>
    </message>
    <message>
        <source>The fit is poor: the model misses the data by {percent} % of its own movement, and {limit} % is the limit. Something else moved the process value, or output and process value are swapped.</source>
        <translation>拟合效果差：模型与数据的偏差达其变化量的 {percent} %，上限为 {limit} %。可能有其他因素影响了测量值，或输出量与测量值选反了。</translation>
    </message>
    <message>
        <source>The test was too short to tell gain from time constant: only their ratio is known well. Let it run until the process value levels off.</source>
        <translation>测试时间太短，无法区分增益和时间常数，只有两者之比可信。请等测量值趋于平稳后再结束。</translation>
    </message>
    <message>
        <source>The samples show no dead time, so the settings assume one of {assumed}.</source>
        <translation>采样中看不出纯滞后，因此整定参数按纯滞后 {assumed} 计算。</translation>
    </message>
    <message>
        <source>The process was not steady at the start. The fit allows for that.</source>
        <translation>起始时过程尚未稳定，拟合已计入这一点。</translation>
    </message>
    <message>
        <source>The process is faster than the sampling, so its time constant is uncertain. Sample more often.</source>
        <translation>过程变化快于采样，时间常数不可靠。请缩短采样周期。</translation>
    </message>
    <message>
        <source>{point} cannot play this part in the loop: it must be a number that can be read, and a PID term must be writable too.</source>
        <translation>{point} 不能用于回路的这一项：它必须是可读的数值，PID 参数还必须可写。</translation>
    </message>
    <message>
        <source>{point} is named for two parts of the loop.</source>
        <translation>{point} 被同时指定为回路的两项。</translation>
    </message>
    <message>
        <source>Name the loop&apos;s process value, setpoint and output first.</source>
        <translation>请先指定回路的测量值、设定值和输出量。</translation>
    </message>
    <message>
        <source>Name the points that hold the proportional and integral terms first.</source>
        <translation>请先指定比例和积分参数所在的数据点。</translation>
    </message>
    <message>
        <source>No point is named for the derivative term. Name one, or take the PI settings.</source>
        <translation>尚未指定微分参数的数据点。请指定，或改用 PI 参数。</translation>
    </message>
    <message>
        <source>The units of the controller&apos;s PID terms are an open question. Nothing is staged until it is answered.</source>
        <translation>控制器 PID 参数的单位尚待确认。确认之前不会暂存任何数值。</translation>
    </message>
    <message>
        <source>{point} would have to be {value}, which is too fine for its steps.</source>
        <translation>{point} 应为 {value}，但其分辨率不足以表示该值。</translation>
    </message>
    <message>
        <source>A step test needs the point that switches to manual, its value for manual, and an output that can be written.</source>
        <translation>阶跃测试需要指定手动/自动切换的数据点、其手动值，以及可写的输出量。</translation>
    </message>
    <message>
        <source>{point} shows that the controller is busy with a program or with auto-tuning. Stop that first.</source>
        <translation>{point} 表明控制器正在运行程控或自整定。请先停止。</translation>
    </message>
    <message>
        <source>The step would take the output to {output}, outside its limits of {low} to {high}.</source>
        <translation>阶跃后输出量将为 {output}，超出 {low} 至 {high} 的限值。</translation>
    </message>
    <message>
        <source>The step is too small to change the output.</source>
        <translation>阶跃幅度太小，输出量不会改变。</translation>
    </message>
    <message>
        <source>The process value is {value}, which is not between the test&apos;s limits of {low} and {high}.</source>
        <translation>测量值为 {value}，不在测试的限值 {low} 与 {high} 之间。</translation>
    </message>
    <message>
        <source>The test needs a present value of {point}.</source>
        <translation>测试需要 {point} 的当前值。</translation>
    </message>
    <message>
        <source>The process value is not steady yet.</source>
        <translation>测量值尚未稳定。</translation>
    </message>
    <message>
        <source>During the step test the controller does not control. At the end, on cancel, and when the process value reaches {low} or {high}, Panelside returns it to its earlier mode and output without asking again. If the link or this program fails meanwhile, it stays in manual at this output: stay near the plant.</source>
        <translation>阶跃测试期间控制器不进行调节。测试结束、取消或测量值达到 {low} 或 {high} 时，Panelside 会将其恢复为原来的模式和输出量，不再询问。若期间通信或本程序中断，控制器将保持手动并维持此输出量：请勿离开现场。</translation>
    </message>
    <message>
        <source>A step test is under way, and must be able to return its controller from manual. End it first.</source>
        <translation>阶跃测试正在进行，必须保留使控制器退出手动的能力。请先结束测试。</translation>
    </message>
    <message>
        <source>The controller&apos;s mode or output has changed since the review. Nothing was written; start the test again.</source>
        <translation>核对之后控制器的模式或输出量已改变。未写入任何数值，请重新开始测试。</translation>
    </message>
    <message>
        <source>Save the project first. Its file keeps the way back from manual, in case the program ends during the test.</source>
        <translation>请先保存项目。若程序在测试中退出，项目文件会保留退出手动所需的信息。</translation>
    </message>
    <message>
        <source>An earlier step test of this controller is not finished.</source>
        <translation>该控制器上一次的阶跃测试尚未结束。</translation>
    </message>
</context>
<context>
    <name>TuneVerb</name>
    <message>
        <source>--%1 takes a number, not “%2”.</source>
        <translation>--%1 需要数字，而不是“%2”。</translation>
    </message>
    <message>
        <source>--speed takes a number from %1 to %2.</source>
        <translation>--speed 需要 %1 至 %2 之间的数字。</translation>
    </message>
    <message>
        <source>Give --%1 with a column&apos;s name, or its number from 1.</source>
        <translation>请用 --%1 给出列名或从 1 起的列号。</translation>
    </message>
    <message>
        <source>%1 s (%2 min)</source>
        <translation>%1 秒（%2 分）</translation>
    </message>
    <message>
        <source>Process gain</source>
        <translation>过程增益</translation>
    </message>
    <message>
        <source>Time constant</source>
        <translation>时间常数</translation>
    </message>
    <message>
        <source>Dead time</source>
        <translation>纯滞后</translation>
    </message>
    <message>
        <source>RMS error</source>
        <translation>均方根误差</translation>
    </message>
    <message>
        <source>Gain Kc</source>
        <translation>增益 Kc</translation>
    </message>
    <message>
        <source>Proportional band</source>
        <translation>比例带</translation>
    </message>
    <message>
        <source>Integral time Ti</source>
        <translation>积分时间 Ti</translation>
    </message>
    <message>
        <source>Derivative time Td</source>
        <translation>微分时间 Td</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>超调量</translation>
    </message>
    <message>
        <source>Settling time</source>
        <translation>调节时间</translation>
    </message>
    <message>
        <source>Gain margin</source>
        <translation>增益裕度</translation>
    </message>
    <message>
        <source>Phase margin</source>
        <translation>相位裕度</translation>
    </message>
    <message>
        <source>Times are in the unit of the file&apos;s time column.</source>
        <translation>时间的单位与文件的时间列相同。</translation>
    </message>
    <message>
        <source>Fit a model to a logged step test, and suggest PID settings.</source>
        <translation>根据阶跃测试记录拟合模型，并给出 PID 参数建议。</translation>
    </message>
    <message>
        <source>The column of numbers or clock times, by its name or its number from 1.</source>
        <translation>时间列（数字或时刻），用列名或从 1 起的列号指定。</translation>
    </message>
    <message>
        <source>The column of what drives the process: the controller&apos;s output, MV.</source>
        <translation>过程输入所在的列：控制器的输出量 MV。</translation>
    </message>
    <message>
        <source>The column of what responds: the process value, PV.</source>
        <translation>过程响应所在的列：测量值 PV。</translation>
    </message>
    <message>
        <source>The input before the first row, if the file begins at the step.</source>
        <translation>第一行之前的过程输入（文件从阶跃时刻开始时使用）。</translation>
    </message>
    <message>
        <source>From 0.25 (gentle) to 1.4 (fast). Default: 1, the rules as published.</source>
        <translation>从 0.25（平缓）到 1.4（快速）。默认为 1，即整定规则的原值。</translation>
    </message>
    <message>
        <source>The file&apos;s encoding, such as GB18030. Default: detected.</source>
        <translation>文件的编码，如 GB18030。默认自动检测。</translation>
    </message>
</context>
</TS>
