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
        <translation>请先指定比例和积分参数所在的点位。</translation>
    </message>
    <message>
        <source>No point is named for the derivative term. Name one, or take the PI settings.</source>
        <translation>尚未指定微分参数的点位。请指定，或改用 PI 参数。</translation>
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
        <translation>阶跃测试需要指定手动/自动切换的点位、其手动值，以及可写的输出量。</translation>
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
    <message>
        <source>The times are taken for hours and minutes. If they are minutes and seconds, every time here is 60 times too long: save the file with times such as 0:03:07.</source>
        <translation>时间按“时:分”解读。如果其实是“分:秒”，这里的所有时间都大了 60 倍：请用 0:03:07 这样的时间重新保存文件。</translation>
    </message>
    <message>
        <source>The times are taken for minutes and seconds, since they go past 24:00.</source>
        <translation>时间超过了 24:00，因此按“分:秒”解读。</translation>
    </message>
    <message>
        <source>Process values far off their neighbours are left out as faulty readings: {count}, the first being {value}.</source>
        <translation>与相邻值相差过大的测量值已作为错误读数略去：共 {count} 个，第一个为 {value}。</translation>
    </message>
    <message>
        <source>The process value stops dead at {value}, as at the end of the sensor&apos;s range. If so, the model is wrong: test again with a smaller step.</source>
        <translation>测量值在 {value} 处突然不再变化，像是到了传感器量程的尽头。若是如此，模型就不正确：请用较小的阶跃重新测试。</translation>
    </message>
    <message>
        <source>Somebody turned the output down during the step test, so the controller is left in manual as they set it. Find out why before you return it.</source>
        <translation>阶跃测试期间有人调低了输出量，因此控制器保持手动，输出量不变。请先查明原因，再恢复原状。</translation>
    </message>
</context>
<context>
    <name>LoopDialogs</name>
    <message>
        <source>Control loop</source>
        <translation>控制回路</translation>
    </message>
    <message>
        <source>These three are recorded from now on, and are enough to fit a model.</source>
        <translation>这三项将从现在起被记录，有了它们即可拟合模型。</translation>
    </message>
    <message>
        <source>Process value (PV)</source>
        <translation>测量值（PV）</translation>
    </message>
    <message>
        <source>Setpoint (SV)</source>
        <translation>设定值（SV）</translation>
    </message>
    <message>
        <source>Output (MV)</source>
        <translation>输出量（MV）</translation>
    </message>
    <message>
        <source>To compare with the present settings, and to stage new ones:</source>
        <translation>用于与当前参数对比及暂存新参数：</translation>
    </message>
    <message>
        <source>Proportional term</source>
        <translation>比例</translation>
    </message>
    <message>
        <source>Integral term</source>
        <translation>积分</translation>
    </message>
    <message>
        <source>Derivative term</source>
        <translation>微分</translation>
    </message>
    <message>
        <source>For the guided step test:</source>
        <translation>用于阶跃测试向导：</translation>
    </message>
    <message>
        <source>Switch to manual</source>
        <translation>手动/自动切换</translation>
    </message>
    <message>
        <source>Its value for manual</source>
        <translation>表示手动的值</translation>
    </message>
    <message>
        <source>Lowest output</source>
        <translation>输出下限</translation>
    </message>
    <message>
        <source>Highest output</source>
        <translation>输出上限</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Units of the PID terms</source>
        <translation>PID 参数的单位</translation>
    </message>
    <message>
        <source>Panelside does not know what these numbers mean in this controller. Ask its maker, and do not guess: a band taken for a gain can make the loop swing wildly. Reading and writing them does not depend on the answer.</source>
        <translation>Panelside 不知道这些数值在此控制器中的含义。请向厂家确认，不要猜测：把比例带当作增益可能使回路剧烈振荡。这些参数的读写不受此答案影响。</translation>
    </message>
    <message>
        <source>%1, now %2</source>
        <translation>%1，当前为 %2</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>尚不清楚</translation>
    </message>
    <message>
        <source>Proportional band, in the unit of the process value</source>
        <translation>比例带，单位与测量值相同</translation>
    </message>
    <message>
        <source>Proportional band, in % of the span</source>
        <translation>比例带，量程的百分比</translation>
    </message>
    <message>
        <source>Gain, in output for each unit of the process value</source>
        <translation>增益，每单位测量值对应的输出量</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Repeats a minute</source>
        <translation>每分钟重复次数</translation>
    </message>
    <message>
        <source>Span of the process value</source>
        <translation>测量值的量程</translation>
    </message>
    <message>
        <source>Output at full power</source>
        <translation>满功率时的输出量</translation>
    </message>
    <message>
        <source>Step test</source>
        <translation>阶跃测试</translation>
    </message>
    <message>
        <source>The test waits for a steady value. After your review it switches to manual and steps the output, and it returns to the earlier mode when the value has levelled off.</source>
        <translation>测试先等待测量值稳定。经您核对后切换到手动并使输出量阶跃，测量值再次平稳后恢复原来的模式。</translation>
    </message>
    <message>
        <source>Change the output by</source>
        <translation>输出量的改变量</translation>
    </message>
    <message>
        <source>Stop if the value rises to</source>
        <translation>测量值升至此值时停止</translation>
    </message>
    <message>
        <source>Stop if it falls to</source>
        <translation>测量值降至此值时停止</translation>
    </message>
    <message>
        <source>Stop at the latest after</source>
        <translation>最长测试时间</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Steady means within ±</source>
        <translation>稳定判据：波动不超过 ±</translation>
    </message>
    <message>
        <source>Steady for at least</source>
        <translation>至少保持稳定</translation>
    </message>
    <message>
        <source>If the link or this program fails during the test, the controller stays in manual and nothing watches the limits. Stay near the plant.</source>
        <translation>若测试期间通信或本程序中断，控制器将保持手动，限值也无人监视。请勿离开现场。</translation>
    </message>
    <message>
        <source>Wait for a steady value</source>
        <translation>等待测量值稳定</translation>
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
<context>
    <name>TuningDataDialogs</name>
    <message>
        <source>Fit from the history</source>
        <translation>用历史数据拟合</translation>
    </message>
    <message>
        <source>Begin while the value is steady, before the output changes. Cursors on the Trends page set these times.</source>
        <translation>起点应在输出量改变之前、测量值稳定之时。可用趋势页的游标设定这两个时间。</translation>
    </message>
    <message>
        <source>Start of the data</source>
        <translation>数据起点</translation>
    </message>
    <message>
        <source>End of the data</source>
        <translation>数据终点</translation>
    </message>
    <message>
        <source>Fit a model</source>
        <translation>拟合模型</translation>
    </message>
    <message>
        <source>Fit from a file</source>
        <translation>用文件拟合</translation>
    </message>
    <message>
        <source>The values must be in the units of this controller.</source>
        <translation>数值的单位必须与此控制器一致。</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>Time column</source>
        <translation>时间列</translation>
    </message>
    <message>
        <source>Plain numbers in it are</source>
        <translation>其中数字的单位</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>毫秒</translation>
    </message>
    <message>
        <source>Output (MV)</source>
        <translation>输出量（MV）</translation>
    </message>
    <message>
        <source>Process value (PV)</source>
        <translation>测量值（PV）</translation>
    </message>
</context>
<context>
    <name>panelside::PlantTuning</name>
    <message>
        <source>change the control loop of %1</source>
        <translation>修改 %1 的控制回路</translation>
    </message>
</context>
<context>
    <name>panelside::StepTestBanner</name>
    <message>
        <source>Step the output…</source>
        <translation>输出阶跃…</translation>
    </message>
    <message>
        <source>Stop the test</source>
        <translation>停止测试</translation>
    </message>
    <message>
        <source>Return it…</source>
        <translation>恢复原状…</translation>
    </message>
    <message>
        <source>Leave it…</source>
        <translation>保持现状…</translation>
    </message>
    <message>
        <source>The controller stays as it is, and the alarm ends. In manual it does not control.</source>
        <translation>控制器保持现状，报警解除。手动状态下它不进行调节。</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>保持现状</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>知道了</translation>
    </message>
    <message>
        <source>Step test: in manual for %1, at %2. It stops at %3 or %4, or when the value has levelled off.</source>
        <translation>阶跃测试：已手动 %1，当前 %2。达到 %3 或 %4，或测量值平稳后停止。</translation>
    </message>
    <message>
        <source>Step test: returning the controller to its earlier mode…</source>
        <translation>阶跃测试：正在恢复控制器原来的模式…</translation>
    </message>
    <message>
        <source>Step test: steady at %1, and ready for the step.</source>
        <translation>阶跃测试：已稳定在 %1，可以进行阶跃。</translation>
    </message>
    <message>
        <source>Step test: waiting for a steady value. %1, steady for %2 of %3.</source>
        <translation>阶跃测试：等待测量值稳定。当前 %1，已稳定 %2，需要 %3。</translation>
    </message>
    <message>
        <source>The step test has ended, since something else changed the controller&apos;s mode or output.</source>
        <translation>控制器的模式或输出量被另行改变，阶跃测试已结束。</translation>
    </message>
    <message>
        <source>The step test is complete.</source>
        <translation>阶跃测试已完成。</translation>
    </message>
    <message>
        <source>The step test has reached its longest time.</source>
        <translation>阶跃测试已达到最长时间。</translation>
    </message>
    <message>
        <source>The process value has reached a limit of the step test.</source>
        <translation>测量值已达到阶跃测试的限值。</translation>
    </message>
    <message>
        <source>The step test has ended, since the process value could not be read.</source>
        <translation>无法读取测量值，阶跃测试已结束。</translation>
    </message>
    <message>
        <source>The step test was stopped.</source>
        <translation>阶跃测试已停止。</translation>
    </message>
    <message>
        <source>The controller is back in its earlier mode.</source>
        <translation>控制器已恢复原来的模式。</translation>
    </message>
    <message>
        <source>Before the test: %1, with the output at %2.</source>
        <translation>测试之前：%1，输出量 %2。</translation>
    </message>
    <message>
        <source>A step test has left this controller in manual, and it cannot be reached. Return it at its own panel, or here once it answers.</source>
        <translation>此控制器在阶跃测试后仍处于手动，且无法通信。请在仪表面板上恢复，或待通信恢复后在此恢复。</translation>
    </message>
    <message>
        <source>A step test has left this controller in manual, so it is not controlling.</source>
        <translation>此控制器在阶跃测试后仍处于手动，没有进行调节。</translation>
    </message>
    <message>
        <source>A step test has left a controller in manual, and this device has been given another address since. Check that controller. If it is back already, choose “Leave it…”.</source>
        <translation>一台控制器在阶跃测试后仍处于手动，而此设备的地址随后已被修改。请检查那台控制器；若它已恢复，请选择“保持现状…”。</translation>
    </message>
</context>
<context>
    <name>panelside::StepTests</name>
    <message>
        <source>A step test has left %1 in manual, so it is not controlling. If you remove it, it stays in manual, its alarm ends, and Panelside no longer offers to return it.</source>
        <translation>%1 在阶跃测试后仍处于手动，没有进行调节。若移除，它将保持手动，其报警随之结束，Panelside 也不再提供“恢复原状”。</translation>
    </message>
</context>
<context>
    <name>panelside::SuggestionView</name>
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
        <source>Margins</source>
        <translation>稳定裕度</translation>
    </message>
    <message>
        <source>Suggested settings</source>
        <translation>建议参数</translation>
    </message>
    <message>
        <source>Present settings</source>
        <translation>当前参数</translation>
    </message>
    <message>
        <source>Gain margin and phase margin. Above 2.5 and 45° a loop is robust.</source>
        <translation>增益裕度和相位裕度。高于 2.5 和 45° 时回路较为稳健。</translation>
    </message>
    <message>
        <source>From gentle to fast</source>
        <translation>从平缓到快速</translation>
    </message>
    <message>
        <source>Gentle</source>
        <translation>平缓</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>快速</translation>
    </message>
    <message>
        <source>Stage SIMC</source>
        <translation>暂存 SIMC</translation>
    </message>
    <message>
        <source>Stage AMIGO</source>
        <translation>暂存 AMIGO</translation>
    </message>
    <message>
        <source>Predicted for a setpoint step of</source>
        <translation>预测响应：设定值阶跃</translation>
    </message>
    <message>
        <source>For a disturbance of</source>
        <translation>预测响应：扰动</translation>
    </message>
    <message>
        <source>As if this much were added to the output. An open door takes heat away, so it is negative.</source>
        <translation>相当于在输出量上叠加此值。开门会带走热量，因此为负值。</translation>
    </message>
    <message>
        <source>Output %1 to %2</source>
        <translation>输出 %1 至 %2</translation>
    </message>
    <message>
        <source>%1 s (%2 min)</source>
        <translation>%1 秒（%2 分）</translation>
    </message>
    <message>
        <source>Units not known</source>
        <translation>单位待确认</translation>
    </message>
    <message>
        <source>Does not settle</source>
        <translation>无法稳定</translation>
    </message>
    <message>
        <source>Unstable</source>
        <translation>不稳定</translation>
    </message>
</context>
<context>
    <name>panelside::TuningPanel</name>
    <message>
        <source>Tuning</source>
        <translation>整定</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Data and model</source>
        <translation>数据与模型</translation>
    </message>
    <message>
        <source>Step test…</source>
        <translation>阶跃测试…</translation>
    </message>
    <message>
        <source>From the history…</source>
        <translation>用历史数据…</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>用文件…</translation>
    </message>
    <message>
        <source>Units of P, I and D…</source>
        <translation>P、I、D 的单位…</translation>
    </message>
    <message>
        <source>Control loop…</source>
        <translation>控制回路…</translation>
    </message>
    <message>
        <source>Fit from a file</source>
        <translation>用文件拟合</translation>
    </message>
    <message>
        <source>Tables (%1);;All files (*)</source>
        <translation>表格 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Fitting a model…</source>
        <translation>正在拟合模型…</translation>
    </message>
    <message>
        <source>%1: gain %2, time constant %3 s, dead time %4 s, RMS error %5</source>
        <translation>%1：增益 %2，时间常数 %3 秒，纯滞后 %4 秒，均方根误差 %5</translation>
    </message>
    <message>
        <source>More output lowers the value, so the controller must be set for cooling.</source>
        <translation>输出量增大时测量值下降，因此控制器必须设为制冷（正作用）。</translation>
    </message>
    <message>
        <source>C&amp;ontrol loop…</source>
        <translation>控制回路(&amp;O)…</translation>
    </message>
    <message>
        <source>Panelside suggests P, I and D from how the process answers a step of the output. Run a step test, or take one from the history or from a file.</source>
        <translation>Panelside 根据过程对输出量阶跃的响应给出 P、I、D 建议值。请进行阶跃测试，或从历史数据、文件中选取一次阶跃。</translation>
    </message>
</context>
</TS>
