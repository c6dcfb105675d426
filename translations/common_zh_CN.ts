<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Connection</name>
    <message>
        <source>Waiting for %1, which another Panelside window or command is using…</source>
        <translation>另一个 Panelside 窗口或命令正在使用 %1，正在等待…</translation>
    </message>
</context>
<context>
    <name>CureButton</name>
    <message>
        <source>Use %1 framing</source>
        <translation>改用 %1 传输模式</translation>
    </message>
    <message>
        <source>%1: set to %2</source>
        <translation>%1：设为 %2</translation>
    </message>
</context>
<context>
    <name>DeviceNames</name>
    <message>
        <source>APB PLC</source>
        <translation>APB 控制器</translation>
    </message>
    <message>
        <source>I/O module</source>
        <translation>I/O 模块</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>温控仪</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>机器人</translation>
    </message>
    <message>
        <source>SlimLine PLC</source>
        <translation>SlimLine 控制器</translation>
    </message>
</context>
<context>
    <name>Dispatch</name>
    <message>
        <source>Usage: %1</source>
        <translation>用法：%1</translation>
    </message>
    <message>
        <source>“panelside-cli VERB --help” lists a verb&apos;s options.</source>
        <translation>“panelside-cli VERB --help”可列出该命令的选项。</translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 the link or device failed; 2 bad usage, value or file; 3 refused by a safety rule; 4 differences found.</source>
        <translation>退出状态：0 完成；1 链路或设备故障；2 用法、数值或文件有误；3 被安全规则拒绝；4 发现差异。</translation>
    </message>
    <message>
        <source>DEVICE is --tcp or --serial with --device and --unit, or --project with --name.</source>
        <translation>DEVICE 为 --tcp 或 --serial 加 --device 和 --unit，或 --project 加 --name。</translation>
    </message>
    <message>
        <source>Print JSON, the same in every language.</source>
        <translation>输出 JSON，与语言无关。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>显示本帮助。</translation>
    </message>
    <message>
        <source>An argument is missing.</source>
        <translation>缺少参数。</translation>
    </message>
    <message>
        <source>The argument “%1” is one too many.</source>
        <translation>参数“%1”是多余的。</translation>
    </message>
    <message>
        <source>Say what to do.</source>
        <translation>请指定要执行的命令。</translation>
    </message>
    <message>
        <source>“%1” is no verb.</source>
        <translation>“%1”不是命令。</translation>
    </message>
    <message>
        <source>The verbs are: %1. See “panelside-cli --help”.</source>
        <translation>可用命令：%1。参见“panelside-cli --help”。</translation>
    </message>
</context>
<context>
    <name>Display</name>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设定参数</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>动作</translation>
    </message>
    <message>
        <source>Link setting</source>
        <translation>通讯设置</translation>
    </message>
    <message>
        <source>Confirmed by read-back</source>
        <translation>已回读确认</translation>
    </message>
    <message>
        <source>Sent, not read back</source>
        <translation>已发送，未回读</translation>
    </message>
    <message>
        <source>Read-back differs</source>
        <translation>回读不一致</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>未写入</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Not tried</source>
        <translation>未执行</translation>
    </message>
    <message>
        <source>Simulated %1</source>
        <translation>仿真 %1</translation>
    </message>
    <message>
        <source>listening only</source>
        <translation>仅监听</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Give the unit too, such as %1 s or %1 min.</source>
        <translation>请同时输入单位，例如 %1 秒或 %1 分。</translation>
    </message>
</context>
<context>
    <name>Errors</name>
    <message>
        <source>Nothing can be changed in operator mode.</source>
        <translation>操作员模式下不能进行任何更改。</translation>
    </message>
    <message>
        <source>Registers {first} to {last} set this machine in motion, so Panelside never writes them.</source>
        <translation>寄存器 {first} 到 {last} 会使机器动作，Panelside 不会写入。</translation>
    </message>
    <message>
        <source>Unit 0 cannot be used on a link with other devices, which would take it for a broadcast.</source>
        <translation>链路上还有其他设备时不能使用站号 0，它们会将其视为广播。</translation>
    </message>
    <message>
        <source>{point} may be written only while {required} is {value}, and it is not.</source>
        <translation>只有 {required} 为 {value} 时才能写入 {point}，当前不满足。</translation>
    </message>
    <message>
        <source>That write would leave {point} with a part of a value. Write {point} by its name.</source>
        <translation>该写入会使 {point} 的值不完整。请按名称写入 {point}。</translation>
    </message>
    <message>
        <source>{point} could not be read first, so this was not written.</source>
        <translation>未能先读取 {point}，因此没有写入。</translation>
    </message>
    <message>
        <source>The changes to {point} and {other} contradict each other. Make one of them.</source>
        <translation>对 {point} 和 {other} 的更改相互冲突，请只保留一项。</translation>
    </message>
    <message>
        <source>{point} depends on a question that the manual leaves open. Confirm the device setting {setting} ({choices}) first.</source>
        <translation>{point} 取决于手册未说明的问题。请先确认设备设置 {setting}（{choices}）。</translation>
    </message>
    <message>
        <source>{cause} That needs your consent, so nothing was written.</source>
        <translation>{cause}这需要您的同意，因此没有写入任何内容。</translation>
    </message>
    <message>
        <source>The device&apos;s settings were changed after the review, so nothing was written. Review again.</source>
        <translation>核对之后设备设置已更改，因此没有写入任何内容。请重新核对。</translation>
    </message>
    <message>
        <source>The change could not be recorded in the change log, so it was not sent.</source>
        <translation>无法将更改记入操作记录，因此没有发送。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>{point} was written as {written}, but reads back as {read}.</source>
        <translation>{point} 写入值为 {written}，但回读值为 {read}。</translation>
    </message>
    <message>
        <source>The device acknowledged {point}, but it could not be read back.</source>
        <translation>设备已应答 {point} 的写入，但无法回读。</translation>
    </message>
    <message>
        <source>It is unknown whether {point} was written. Check it at the device.</source>
        <translation>无法确定 {point} 是否已写入，请在设备上核实。</translation>
    </message>
    <message>
        <source>{point} was not written: it still has its old value.</source>
        <translation>{point} 未写入：仍为原值。</translation>
    </message>
    <message>
        <source>{required} must be set to {value} before {point} is written.</source>
        <translation>写入 {point} 之前必须先将 {required} 设为 {value}。</translation>
    </message>
    <message>
        <source>{point} changes how the device is reached.</source>
        <translation>{point} 会改变设备的连接方式。</translation>
    </message>
    <message>
        <source>This request is no known read, so it may change the device.</source>
        <translation>此请求不是已知的读操作，可能会更改设备。</translation>
    </message>
    <message>
        <source>This write to {point} cannot be read back. It is sent once, and never repeated.</source>
        <translation>对 {point} 的此次写入无法回读，只发送一次，不会重发。</translation>
    </message>
    <message>
        <source>The present value of {point} is unknown.</source>
        <translation>{point} 的当前值未知。</translation>
    </message>
    <message>
        <source>{file} cannot be read: {detail}.</source>
        <translation>无法读取 {file}：{detail}。</translation>
    </message>
    <message>
        <source>{file} could not be saved, and is as it was: {detail}.</source>
        <translation>无法保存 {file}，原文件未改动：{detail}。</translation>
    </message>
    <message>
        <source>{file} is larger than the limit of {limit} MB.</source>
        <translation>{file} 超过了 {limit} MB 的上限。</translation>
    </message>
    <message>
        <source>{file} is not a text file in a known encoding.</source>
        <translation>{file} 不是已知编码的文本文件。</translation>
    </message>
    <message>
        <source>{file} cannot be used. {cause}</source>
        <translation>无法使用 {file}。{cause}</translation>
    </message>
    <message>
        <source>It is damaged or cut off at line {line}.</source>
        <translation>文件在第 {line} 行损坏或被截断。</translation>
    </message>
    <message>
        <source>It is nested deeper than the limit of {limit} levels.</source>
        <translation>嵌套超过了 {limit} 层的上限。</translation>
    </message>
    <message>
        <source>It has more entries than the limit of {limit}.</source>
        <translation>条目数超过了 {limit} 的上限。</translation>
    </message>
    <message>
        <source>It is not a file of the kind “{format}”.</source>
        <translation>它不是“{format}”类型的文件。</translation>
    </message>
    <message>
        <source>It was saved by a newer Panelside (format version {version}; this one knows {known}). Update Panelside to open it.</source>
        <translation>它由更新版本的 Panelside 保存（格式版本 {version}，本程序支持到 {known}）。请升级 Panelside 后再打开。</translation>
    </message>
    <message>
        <source>“{field}” is missing.</source>
        <translation>缺少“{field}”。</translation>
    </message>
    <message>
        <source>“{field}” is not a known entry; check its spelling.</source>
        <translation>“{field}”不是已知的条目，请检查拼写。</translation>
    </message>
    <message>
        <source>“{field}” appears twice.</source>
        <translation>“{field}”出现了两次。</translation>
    </message>
    <message>
        <source>“{field}” cannot be {value}.</source>
        <translation>“{field}”不能是 {value}。</translation>
    </message>
    <message>
        <source>Another device is already named {name}.</source>
        <translation>已有名为 {name} 的设备。</translation>
    </message>
    <message>
        <source>Give the device a name.</source>
        <translation>请为设备命名。</translation>
    </message>
    <message>
        <source>Choose a port, or type an address.</source>
        <translation>请选择串口或输入地址。</translation>
    </message>
    <message>
        <source>{name} already has unit {unit} on this link.</source>
        <translation>此链路上的站号 {unit} 已被 {name} 使用。</translation>
    </message>
    <message>
        <source>The project has no device named {name}. It has: {known}.</source>
        <translation>项目中没有名为 {name} 的设备。现有设备：{known}。</translation>
    </message>
    <message>
        <source>This device has no point named “{point}”.</source>
        <translation>此设备没有名为“{point}”的点位。</translation>
    </message>
    <message>
        <source>“{point}” is no raw point. Write coil:7, di:7, ir:7, hr:7, hr:7:f32 or hr:0x10:i32:CDAB, with an address from 0 to 65535.</source>
        <translation>“{point}”不是有效的原始点位。请写成 coil:7、di:7、ir:7、hr:7、hr:7:f32 或 hr:0x10:i32:CDAB，地址范围为 0 到 65535。</translation>
    </message>
    <message>
        <source>{point} is read-only.</source>
        <translation>{point} 为只读。</translation>
    </message>
    <message>
        <source>{point} can be written, but not read.</source>
        <translation>{point} 只能写入，不能读取。</translation>
    </message>
    <message>
        <source>{point} takes a number, and “{value}” is none.</source>
        <translation>{point} 需要数字，“{value}”不是数字。</translation>
    </message>
    <message>
        <source>The comma in “{value}” for {point} could mark decimals or thousands. Use a decimal point, or leave the comma out.</source>
        <translation>{point} 的值“{value}”中的逗号既可能是小数点也可能是千位分隔符。请改用小数点或去掉逗号。</translation>
    </message>
    <message>
        <source>{value} is out of range: {point} takes {min} to {max}.</source>
        <translation>{value} 超出范围：{point} 的范围为 {min} 到 {max}。</translation>
    </message>
    <message>
        <source>{value} has too many decimals: {point} goes in steps of {step}.</source>
        <translation>{value} 的小数位过多：{point} 的步长为 {step}。</translation>
    </message>
    <message>
        <source>{point} cannot hold {value} exactly; the nearest is {nearest}.</source>
        <translation>{point} 无法精确保存 {value}，最接近的值是 {nearest}。</translation>
    </message>
    <message>
        <source>{point} cannot be “{value}”. It takes: {choices}.</source>
        <translation>{point} 不能是“{value}”。可选值：{choices}。</translation>
    </message>
    <message>
        <source>“{value}” is no valid value of {point}. Write it as {example}.</source>
        <translation>“{value}”不是 {point} 的有效值。请写成 {example} 的形式。</translation>
    </message>
    <message>
        <source>The text is too long: {point} holds {limit} bytes.</source>
        <translation>文本过长：{point} 最多容纳 {limit} 字节。</translation>
    </message>
    <message>
        <source>The device holds no valid value for {point} (raw {raw}).</source>
        <translation>设备中 {point} 的内容不是有效值（原始值 {raw}）。</translation>
    </message>
    <message>
        <source>“{type}” is no known device type. Known are: {known}.</source>
        <translation>“{type}”不是已知的设备类型。已知类型：{known}。</translation>
    </message>
    <message>
        <source>This device has no setting “{setting}”. It has: {known}.</source>
        <translation>此设备没有设置项“{setting}”。现有设置项：{known}。</translation>
    </message>
    <message>
        <source>The setting {setting} cannot be “{value}”. It takes: {allowed}.</source>
        <translation>设置项 {setting} 不能是“{value}”。可选值：{allowed}。</translation>
    </message>
    <message>
        <source>Unit {unit} is out of range: this device takes {min} to {max}.</source>
        <translation>站号 {unit} 超出范围：此设备的站号为 {min} 到 {max}。</translation>
    </message>
    <message>
        <source>This device does not have function {function}.</source>
        <translation>此设备不支持功能码 {function}。</translation>
    </message>
    <message>
        <source>The write at {point} is too long: this device takes at most {limit} register(s) a request.</source>
        <translation>对 {point} 的写入过长：此设备每次最多写 {limit} 个寄存器。</translation>
    </message>
    <message>
        <source>The device was removed, or its link was changed.</source>
        <translation>设备已被移除，或其链路已更改。</translation>
    </message>
    <message>
        <source>The quotation mark on line {line} is never closed.</source>
        <translation>第 {line} 行的引号没有闭合。</translation>
    </message>
    <message>
        <source>{point} was not sent, since this computer was too busy to meet the second.</source>
        <translation>本机过于繁忙，未能赶上整秒，因此没有发送 {point}。</translation>
    </message>
    <message>
        <source>{detail}</source>
        <translation>{detail}</translation>
    </message>
    <message>
        <source>A table may have at most {rows} rows, each of {columns} columns and {size} kB.</source>
        <translation>表格最多可有 {rows} 行，每行最多 {columns} 列、{size} kB。</translation>
    </message>
    <message>
        <source>{file} is open in another Panelside window. Use that one, or close it first.</source>
        <translation>{file} 已在另一个 Panelside 窗口中打开。请使用那个窗口，或先将其关闭。</translation>
    </message>
    <message>
        <source>Another program has changed {file}, so your changes were not saved over it. Keep them with Save as, or open the project again to take the other version.</source>
        <translation>其他程序已修改 {file}，因此未用您的更改覆盖它。可用“项目另存为”保留更改，或重新打开项目以采用对方的版本。</translation>
    </message>
    <message>
        <source>{point} cannot be set to {value}: the device takes that for “no value”.</source>
        <translation>{point} 不能设为 {value}：设备会把它当作“无有效值”。</translation>
    </message>
    <message>
        <source>The device reports “no value” for {point} ({code}).</source>
        <translation>设备报告 {point} 无有效值（{code}）。</translation>
    </message>
    <message>
        <source>The scale of {point} is unknown: {exponent} gives no power of ten.</source>
        <translation>{point} 的系数未知：{exponent} 没有给出 10 的幂次。</translation>
    </message>
    <message>
        <source>The scale of {point} changed meanwhile, in {exponent}. Try again.</source>
        <translation>{point} 的系数（{exponent}）在此期间发生了变化。请重试。</translation>
    </message>
    <message>
        <source>Reading {point} clears it, so it is read only on request.</source>
        <translation>{point} 读取后即清零，因此只在要求时读取。</translation>
    </message>
    <message>
        <source>It is unknown whether {point} was written. It reads as before, but the device may have acted on the write, or may yet. Check at the device before you write it again.</source>
        <translation>无法确定 {point} 是否已写入。读数与之前相同，但设备可能已执行，或稍后才执行。再次写入前请在设备上核实。</translation>
    </message>
    <message>
        <source>This was not tried, since the writing stopped before it.</source>
        <translation>写入在此项之前已中止，此项未执行。</translation>
    </message>
    <message>
        <source>This is waiting its turn, or the program ended before it was tried.</source>
        <translation>此项正在排队，或程序在执行此项之前已退出。</translation>
    </message>
    <message>
        <source>This is no well-formed request of function {function}, so the device&apos;s rules cannot be checked, and it was not sent. Check its length, counts and value.</source>
        <translation>该请求不符合功能码 {function} 的格式，无法核对设备规则，因此未发送。请检查长度、数量和数值。</translation>
    </message>
    <message>
        <source>The device&apos;s rules could not be checked, so the request was not sent.</source>
        <translation>无法核对设备规则，因此未发送该请求。</translation>
    </message>
    <message>
        <source>This write may reach {point}. {caution}</source>
        <translation>本次写入可能作用于 {point}。{caution}</translation>
    </message>
    <message>
        <source>This goes to unit 0, which is a broadcast to other devices: any that are on this line may carry it out too.</source>
        <translation>本次写入发往站号 0，其他设备会视其为广播：本线路上的其他设备也可能执行。</translation>
    </message>
    <message>
        <source>Another Panelside window or command is using {link}. The line is free again when that one ends.</source>
        <translation>另一个 Panelside 窗口或命令正在使用 {link}。它结束后线路即恢复。</translation>
    </message>
    <message>
        <source>The background recorder, {file}, could not be started. Leave this window open to go on recording.</source>
        <translation>无法启动后台记录程序 {file}。要继续记录，请保持此窗口打开。</translation>
    </message>
    <message>
        <source>A background recorder is already running for {file}.</source>
        <translation>{file} 已有后台记录程序在运行。</translation>
    </message>
    <message>
        <source>{file} has nothing to record. Open it in the window, and add points to a trend.</source>
        <translation>{file} 没有可记录的内容。请在窗口中打开它，并把点位添加到趋势。</translation>
    </message>
    <message>
        <source>Another computer or program took over {file} while it was out of reach. This window goes on with an unsaved copy, which has its own history and change log.</source>
        <translation>{file} 在无法访问期间已被另一台计算机或另一个程序接管。本窗口改用一份未保存的副本继续，其历史数据和操作记录单独存放。</translation>
    </message>
    <message>
        <source>Prepared values that the device holds already, and that are not written again: {count}.</source>
        <translation>有 {count} 个预置值与设备当前值相同，不再写入。</translation>
    </message>
    <message>
        <source>Left out: {count} ({points}). The backup was made before the question &quot;{question}&quot; was answered. Answer it in this device&apos;s settings, then take the backup&apos;s values again.</source>
        <translation>未取用 {count} 个（{points}）。备份时尚未回答“{question}”这一问题。请在本设备的设置中回答，然后重新取用备份的值。</translation>
    </message>
    <message>
        <source>Left out: {count} ({points}). The backup has no sure value for them that this device could be given.</source>
        <translation>未取用 {count} 个（{points}）。备份中没有可用于本设备的确切数值。</translation>
    </message>
    <message>
        <source>This project would not outlast a crash, so save it now.</source>
        <translation>程序一旦崩溃，本项目将会丢失，请立即保存。</translation>
    </message>
    <message>
        <source>That step no longer fits the project, so it was passed over.</source>
        <translation>该步骤已不适用于当前项目，已跳过。</translation>
    </message>
</context>
<context>
    <name>FileTypeNames</name>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>%1 file</source>
        <translation>%1 文件</translation>
    </message>
</context>
<context>
    <name>Invocation</name>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 需要 %2 到 %3 之间的整数，而不是“%4”。</translation>
    </message>
    <message>
        <source>--%1 is given more than once. Only the last, “%2”, counts.</source>
        <translation>--%1 给出了不止一次，只有最后一个“%2”有效。</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Commissioning tool for Modbus equipment.</source>
        <translation>Modbus 设备调试工具。</translation>
    </message>
    <message>
        <source>Open the demo plant.</source>
        <translation>打开演示工厂。</translation>
    </message>
    <message>
        <source>A project to open.</source>
        <translation>要打开的项目。</translation>
    </message>
    <message>
        <source>Start in operator mode, in which no device can be changed.</source>
        <translation>以操作员模式启动，此模式下不能更改任何设备。</translation>
    </message>
    <message>
        <source>Open the project outside operator mode, though it was left in it.</source>
        <translation>不以操作员模式打开项目，即使上次关闭时处于该模式。</translation>
    </message>
</context>
<context>
    <name>PointCell</name>
    <message>
        <source>Not written yet</source>
        <translation>尚未写入</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>无响应</translation>
    </message>
    <message>
        <source>Unconfirmed</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>Range: %1 to %2</source>
        <translation>范围：%1 到 %2</translation>
    </message>
    <message>
        <source>Address: %1</source>
        <translation>地址：%1</translation>
    </message>
    <message>
        <source>Raw: %1</source>
        <translation>原始值：%1</translation>
    </message>
    <message>
        <source>Unconfirmed: this reading rests on a question that the manual leaves open.</source>
        <translation>未确认：此读数取决于手册未说明的问题。</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>已过期</translation>
    </message>
    <message>
        <source>Read only on request</source>
        <translation>仅在要求时读取</translation>
    </message>
    <message>
        <source>The device has no value (%1)</source>
        <translation>设备无有效值（%1）</translation>
    </message>
    <message>
        <source>No valid reply</source>
        <translation>无有效应答</translation>
    </message>
    <message>
        <source>Prepared, not written</source>
        <translation>预置值，尚未写入</translation>
    </message>
</context>
<context>
    <name>PointNames</name>
    <message>
        <source>Board %1, input %2</source>
        <translation>I/O 板 %1 输入 %2</translation>
    </message>
    <message>
        <source>Board %1, output %2</source>
        <translation>I/O 板 %1 输出 %2</translation>
    </message>
</context>
<context>
    <name>PointReader</name>
    <message>
        <source>Unconfirmed: it rests on a question that the manual leaves open.</source>
        <translation>未确认：取决于手册未说明的问题。</translation>
    </message>
    <message>
        <source>Unconfirmed: it assumes %1. Confirm that with --set.</source>
        <translation>未确认：假定 %1。请用 --set 确认。</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>无法写入输出。</translation>
    </message>
    <message>
        <source>Read points by name.</source>
        <translation>按名称读取点位。</translation>
    </message>
    <message>
        <source>The period; 0 is flat out. Default: 1000.</source>
        <translation>周期；0 表示全速。默认：1000。</translation>
    </message>
    <message>
        <source>Stop after this many scans.</source>
        <translation>扫描这么多次后停止。</translation>
    </message>
    <message>
        <source>Name a device and its points, or give --project alone for the whole plant.</source>
        <translation>请指定设备及其点位，或只给出 --project 以记录整个项目。</translation>
    </message>
    <message>
        <source>With --project alone: stop its background recorder.</source>
        <translation>只给出 --project 时：停止其后台记录程序。</translation>
    </message>
    <message>
        <source>Read points again and again, as CSV or JSON lines; or record a project&apos;s trends with no window.</source>
        <translation>反复读取点位，输出为 CSV 或 JSON 行；或不开窗口记录项目的趋势。</translation>
    </message>
</context>
<context>
    <name>PointsVerb</name>
    <message>
        <source>Say whose points, with --device TYPE or --map FILE.</source>
        <translation>请用 --device TYPE 或 --map FILE 指定设备。</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Unit</source>
        <comment>of measurement</comment>
        <translation>单位</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>读写</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>A device of the project.</source>
        <translation>项目中的设备。</translation>
    </message>
    <message>
        <source>List a device&apos;s points.</source>
        <translation>列出设备的点位。</translation>
    </message>
</context>
<context>
    <name>ProjectFiles</name>
    <message>
        <source>Panelside projects</source>
        <translation>Panelside 项目</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>This project is not saved. Save it first?</source>
        <translation>此项目尚未保存。是否先保存？</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>工厂</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>Some edits have not been written to their devices. A saved project keeps them for a later review.</source>
        <translation>有些更改尚未写入设备。已保存的项目会保留这些更改，供以后核对。</translation>
    </message>
    <message>
        <source>&amp;Leave them unwritten</source>
        <translation>暂不写入(&amp;L)</translation>
    </message>
    <message>
        <source>Leave them set</source>
        <translation>保持这些输出</translation>
    </message>
    <message>
        <source>Opening the project…</source>
        <translation>正在打开项目…</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>Save as %1?</source>
        <translation>保存为 %1？</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
</context>
<context>
    <name>QuestionsVerb</name>
    <message>
        <source>This device has no open question.</source>
        <translation>此设备没有待确认的问题。</translation>
    </message>
    <message>
        <source>Pick the column that agrees with the device&apos;s own display, and give its heading with --set.</source>
        <translation>请选出与设备自身显示一致的一列，并用 --set 给出该列的标题。</translation>
    </message>
    <message>
        <source>Show what the device reads under each answer to its open questions.</source>
        <translation>显示设备在各待确认问题的每种答案下的读数。</translation>
    </message>
</context>
<context>
    <name>RawVerb</name>
    <message>
        <source>“%1” is no PDU. Write a function code from 01 to 7F and its data in hex, up to 253 bytes, such as “03 00 04 00 01”.</source>
        <translation>“%1”不是 PDU。请以十六进制写出 01 到 7F 的功能码及其数据，最多 253 字节，如“03 00 04 00 01”。</translation>
    </message>
    <message>
        <source>Add --yes to send it.</source>
        <translation>如要发送，请加上 --yes。</translation>
    </message>
    <message>
        <source>Send it even though it is no known read.</source>
        <translation>即使不是已知的读操作也发送。</translation>
    </message>
    <message>
        <source>Send one PDU, and print the reply&apos;s.</source>
        <translation>发送一个 PDU，并输出响应的 PDU。</translation>
    </message>
    <message>
        <source>The device may have carried it out all the same.</source>
        <translation>设备仍有可能已经执行了该请求。</translation>
    </message>
    <message>
        <source>Sent to every device on the line. None confirms a broadcast, so read each one to be sure.</source>
        <translation>已发送给线路上的所有设备。广播没有确认，请逐台读取核对。</translation>
    </message>
    <message>
        <source>Received: %1</source>
        <translation>收到：%1</translation>
    </message>
    <message>
        <source>Send it to every device on the line, as unit 0. None answers.</source>
        <translation>以站号 0 发送给线路上的所有设备。设备不会应答。</translation>
    </message>
</context>
<context>
    <name>RunPlan</name>
    <message>
        <source>Not written (dry run)</source>
        <translation>未写入（试运行）</translation>
    </message>
    <message>
        <source>Writing this needs --yes.</source>
        <translation>写入这些内容需要 --yes。</translation>
    </message>
    <message>
        <source>The device is now unit %1, but the project still has its old address.</source>
        <translation>设备的站号已改为 %1，但项目中仍是原站号。</translation>
    </message>
    <message>
        <source>Nothing was written. Add --yes to agree.</source>
        <translation>没有写入任何内容。如同意，请加上 --yes。</translation>
    </message>
    <message>
        <source>To find the answer, run “panelside-cli questions” on this device, and compare its readings with the device&apos;s own display.</source>
        <translation>如需确定答案，请对此设备运行“panelside-cli questions”，并将读数与设备自身的显示对照。</translation>
    </message>
    <message>
        <source>To find the answer, run “panelside-cli questions” on this device. It reads %1 under each answer, for you to compare with the device&apos;s own display.</source>
        <translation>如需确定答案，请对此设备运行“panelside-cli questions”。它会按每种答案读取 %1，供您与设备自身的显示对照。</translation>
    </message>
    <message>
        <source>Give the answer with one of: %1.</source>
        <translation>请用以下选项之一给出答案：%1。</translation>
    </message>
</context>
<context>
    <name>ShellCommands</name>
    <message>
        <source>&amp;New project</source>
        <translation>新建项目(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open project…</source>
        <translation>打开项目(&amp;O)…</translation>
    </message>
    <message>
        <source>A project keeps a site&apos;s devices, labels and trends.</source>
        <translation>项目保存一个现场的设备、标签和趋势。</translation>
    </message>
    <message>
        <source>Open &amp;demo plant</source>
        <translation>打开演示工厂(&amp;D)</translation>
    </message>
    <message>
        <source>Simulated devices, to try everything without hardware.</source>
        <translation>使用仿真设备，无需硬件即可试用全部功能。</translation>
    </message>
    <message>
        <source>&amp;Save project</source>
        <translation>保存项目(&amp;S)</translation>
    </message>
    <message>
        <source>Save project &amp;as…</source>
        <translation>项目另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Add device…</source>
        <translation>添加设备(&amp;A)…</translation>
    </message>
    <message>
        <source>You know its type, and its port or address.</source>
        <translation>已知设备类型及其串口或地址。</translation>
    </message>
    <message>
        <source>&amp;Edit device…</source>
        <translation>编辑设备(&amp;E)…</translation>
    </message>
    <message>
        <source>Re&amp;move device</source>
        <translation>移除设备(&amp;M)</translation>
    </message>
    <message>
        <source>Prepared &amp;values…</source>
        <translation>预置值(&amp;V)…</translation>
    </message>
    <message>
        <source>Remove it anyway</source>
        <translation>仍然移除</translation>
    </message>
</context>
<context>
    <name>ShortList</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 项</translation>
    </message>
</context>
<context>
    <name>SimulateVerb</name>
    <message>
        <source>Give either --listen [HOST:]PORT or --serial PORT.</source>
        <translation>请给出 --listen [HOST:]PORT 或 --serial PORT 中的一个。</translation>
    </message>
    <message>
        <source>Simulating %1 as unit %2 on %3</source>
        <translation>正在仿真 %1，站号 %2，位于 %3</translation>
    </message>
    <message>
        <source>A client broke a rule of the manual: %1</source>
        <translation>客户端违反了手册的规则：%1</translation>
    </message>
    <message>
        <source>Serve on this TCP port; 0 picks a free one. Default host: 127.0.0.1.</source>
        <translation>在此 TCP 端口上服务；0 表示任选空闲端口。默认主机：127.0.0.1。</translation>
    </message>
    <message>
        <source>Serve on this serial port.</source>
        <translation>在此串口上服务。</translation>
    </message>
    <message>
        <source>Run a simulated device until interrupted.</source>
        <translation>运行仿真设备，直到被中断。</translation>
    </message>
    <message>
        <source>“%1” is no fault. Give one of %2, and perhaps /EVERY, @REQUEST, %PERCENT or =MS after it.</source>
        <translation>“%1”不是故障名称。请从 %2 中选择，其后可加 /间隔、@请求序号、%百分比 或 =毫秒。</translation>
    </message>
    <message>
        <source>The fault %1 does not exist with %2 framing. Change --framing.</source>
        <translation>故障 %1 不适用于 %2 帧格式。请修改 --framing。</translation>
    </message>
    <message>
        <source>Inject a fault; may be repeated. NAME strikes every request, NAME/5 every fifth, NAME@3 the third, NAME%10 one in ten; late=450 gives a delay in ms. Names:</source>
        <translation>注入故障，可多次使用。NAME 作用于每个请求，NAME/5 每五个一次，NAME@3 仅第三个，NAME%10 随机十分之一；late=450 指定延迟毫秒数。名称：</translation>
    </message>
    <message>
        <source>For faults that strike at random. Default: 1.</source>
        <translation>随机故障的种子。默认：1。</translation>
    </message>
    <message>
        <source>Give the bytes the speed of a serial line.</source>
        <translation>按串行线路的波特率收发字节。</translation>
    </message>
    <message>
        <source>Wait this long before each reply.</source>
        <translation>每次应答前等待的时间。</translation>
    </message>
    <message>
        <source>--udp goes with --listen.</source>
        <translation>--udp 须与 --listen 同用。</translation>
    </message>
    <message>
        <source>Serve UDP instead of TCP.</source>
        <translation>使用 UDP 而非 TCP 提供服务。</translation>
    </message>
</context>
<context>
    <name>SpanText</name>
    <message>
        <source>%1 h</source>
        <translation>%1 小时</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 d</source>
        <translation>%1 天</translation>
    </message>
</context>
<context>
    <name>TargetText</name>
    <message>
        <source>--set takes KEY=VALUE, not “%1”.</source>
        <translation>--set 需要 KEY=VALUE 的形式，而不是“%1”。</translation>
    </message>
    <message>
        <source>--%1 does not go with --project, which describes the device.</source>
        <translation>--%1 不能与 --project 同用，设备已由项目描述。</translation>
    </message>
    <message>
        <source>Say which device of the project with --name.</source>
        <translation>请用 --name 指定项目中的设备。</translation>
    </message>
    <message>
        <source>Baud rate. Default: from the device&apos;s manual.</source>
        <translation>波特率。默认按设备手册。</translation>
    </message>
    <message>
        <source>Data bits, parity and stop bits, such as 8E1.</source>
        <translation>数据位、校验位和停止位，如 8E1。</translation>
    </message>
    <message>
        <source>rtu, ascii or tcp. Default: tcp on a network, otherwise rtu.</source>
        <translation>rtu、ascii 或 tcp。默认：网络为 tcp，否则为 rtu。</translation>
    </message>
    <message>
        <source>Connect over the network. Default port: 502.</source>
        <translation>通过网络连接。默认端口：502。</translation>
    </message>
    <message>
        <source>Use this serial port.</source>
        <translation>使用此串口。</translation>
    </message>
    <message>
        <source>The adapter hears itself.</source>
        <translation>转换器会收到自己发送的数据。</translation>
    </message>
    <message>
        <source>How long to wait for a reply. Default: 1000.</source>
        <translation>等待响应的时间。默认：1000。</translation>
    </message>
    <message>
        <source>Further tries of a read. Default: 2.</source>
        <translation>读取的重试次数。默认：2。</translation>
    </message>
    <message>
        <source>One of: %1. Default: generic.</source>
        <translation>可选：%1。默认：generic。</translation>
    </message>
    <message>
        <source>The device&apos;s Modbus address. Default: 1.</source>
        <translation>设备的站号。默认：1。</translation>
    </message>
    <message>
        <source>A device setting; it confirms an open question. May be repeated.</source>
        <translation>设备设置，可用于确认待确认问题。可重复给出。</translation>
    </message>
    <message>
        <source>A project saved from the window.</source>
        <translation>在窗口中保存的项目。</translation>
    </message>
    <message>
        <source>A device of the project.</source>
        <translation>项目中的设备。</translation>
    </message>
    <message>
        <source>Show what would be written, and write nothing.</source>
        <translation>只显示将要写入的内容，不实际写入。</translation>
    </message>
    <message>
        <source>Agree to prerequisites and to changes of link settings.</source>
        <translation>同意前提操作及通讯设置的更改。</translation>
    </message>
    <message>
        <source>“%1” is no address. Write HOST or HOST:PORT, with a port up to 65535.</source>
        <translation>“%1”不是有效地址。请写成 HOST 或 HOST:PORT，端口不超过 65535。</translation>
    </message>
    <message>
        <source>--framing takes rtu, ascii or tcp, not “%1”.</source>
        <translation>--framing 只能是 rtu、ascii 或 tcp，而不是“%1”。</translation>
    </message>
    <message>
        <source>--format takes data bits, parity and stop bits, such as 8E1, not “%1”.</source>
        <translation>--format 需要数据位、校验位和停止位（如 8E1），而不是“%1”。</translation>
    </message>
    <message>
        <source>--name goes with --project.</source>
        <translation>--name 须与 --project 同用。</translation>
    </message>
    <message>
        <source>--rts takes on, off or sending, and --dtr takes on or off.</source>
        <translation>--rts 的取值为 on、off 或 sending，--dtr 的取值为 on 或 off。</translation>
    </message>
    <message>
        <source>--rts and --dtr go with --serial.</source>
        <translation>--rts 和 --dtr 须与 --serial 同用。</translation>
    </message>
    <message>
        <source>Likewise, over UDP.</source>
        <translation>同上，但使用 UDP。</translation>
    </message>
    <message>
        <source>on, off, or sending to raise RTS only while sending. Default: on.</source>
        <translation>on、off，或 sending（仅在发送时置位 RTS）。默认：on。</translation>
    </message>
    <message>
        <source>on or off. Default: on.</source>
        <translation>on 或 off。默认：on。</translation>
    </message>
    <message>
        <source>Give either --tcp HOST[:PORT] or --serial PORT, or else --udp HOST[:PORT].</source>
        <translation>请给出 --tcp HOST[:PORT]、--serial PORT 或 --udp HOST[:PORT] 之一。</translation>
    </message>
</context>
<context>
    <name>TypePrompt</name>
    <message>
        <source>In another device the same addresses mean something else. Allow writes to %1 all the same?</source>
        <translation>同样的地址在别的设备中含义不同。仍要允许写入 %1 吗？</translation>
    </message>
    <message>
        <source>Allow writes</source>
        <translation>允许写入</translation>
    </message>
</context>
<context>
    <name>WriteVerb</name>
    <message>
        <source>“%1” has no value. Write POINT=VALUE.</source>
        <translation>“%1”缺少数值。请写成 POINT=VALUE。</translation>
    </message>
    <message>
        <source>Write values, and read back each that can be read. --name may be repeated.</source>
        <translation>写入数值，并回读其中可读的数值。--name 可以重复给出。</translation>
    </message>
</context>
<context>
    <name>panelside::DeviceDialog</name>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>站号</translation>
    </message>
    <message>
        <source>Add device</source>
        <translation>添加设备</translation>
    </message>
    <message>
        <source>Edit device</source>
        <translation>编辑设备</translation>
    </message>
    <message>
        <source>The device&apos;s Modbus address, also called its station or slave number</source>
        <translation>设备的 Modbus 地址，也称站号或从站号</translation>
    </message>
    <message>
        <source>&amp;Type</source>
        <translation>类型(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>站号(&amp;U)</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Link options</source>
        <translation>链路选项</translation>
    </message>
    <message>
        <source>Device settings</source>
        <translation>设备设置</translation>
    </message>
    <message>
        <source>It shares this link, and the link&apos;s settings, with: %1.</source>
        <translation>与以下设备共用此链路及其设置：%1。</translation>
    </message>
    <message>
        <source>%1 (changed file)</source>
        <translation>%1（文件已更改）</translation>
    </message>
    <message>
        <source>The project&apos;s copy of the register list “%1”</source>
        <translation>项目中保存的寄存器表“%1”</translation>
    </message>
    <message>
        <source>Labels, blocks and variables: %1</source>
        <translation>标签、功能块和变量：%1 个</translation>
    </message>
    <message>
        <source>Device settings and answers: %1</source>
        <translation>设备设置和已确认的问题：%1 项</translation>
    </message>
    <message>
        <source>Changes that are not written yet: %1</source>
        <translation>尚未写入的更改：%1 项</translation>
    </message>
    <message>
        <source>Changing the type removes:</source>
        <translation>更改类型将删除：</translation>
    </message>
    <message>
        <source>Change the type</source>
        <translation>更改类型</translation>
    </message>
    <message>
        <source>To move them all to another port or address, use Edit link.</source>
        <translation>若要一起改用其他串口或地址，请使用“编辑链路”。</translation>
    </message>
    <message>
        <source>Preparing the points…</source>
        <translation>正在准备点位…</translation>
    </message>
</context>
<context>
    <name>panelside::DevicePage</name>
    <message>
        <source>Panels</source>
        <translation>面板</translation>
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
        <source>%1 · unit %2</source>
        <translation>%1 · 站号 %2</translation>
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
        <source>listening only</source>
        <translation>仅监听</translation>
    </message>
    <message>
        <source>Changes left: %1. Sent but not confirmed, so check at the device: %2</source>
        <translation>剩余更改：%1 项。以下已发送但未确认，请在设备上核对：%2</translation>
    </message>
    <message>
        <source>Compare…</source>
        <translation>比较…</translation>
    </message>
    <message>
        <source>Show all…</source>
        <translation>显示全部…</translation>
    </message>
    <message>
        <source>Prepared values: %1, not written yet</source>
        <translation>%1 个预置值，尚未写入</translation>
    </message>
    <message>
        <source>Prepared values: %1. Kept in the project until you review them at the panel.</source>
        <translation>%1 个预置值。保存在项目中，待到现场核对后写入。</translation>
    </message>
</context>
<context>
    <name>panelside::DoubtBanner</name>
    <message>
        <source>Edit device…</source>
        <translation>编辑设备…</translation>
    </message>
    <message>
        <source>The type is right…</source>
        <translation>类型无误…</translation>
    </message>
    <message>
        <source>The watchdog is not being fed, so the outputs may go to their safe values.</source>
        <translation>喂狗失败，输出可能转为安全值。</translation>
    </message>
    <message>
        <source>Set this pause</source>
        <translation>设置此间隔</translation>
    </message>
</context>
<context>
    <name>panelside::LinkForm</name>
    <message>
        <source>Connection</source>
        <translation>连接方式</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>IP address or host name</source>
        <translation>IP 地址或主机名</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>传输模式</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Retries of a read</source>
        <translation>读取重试次数</translation>
    </message>
    <message>
        <source>The adapter hears itself (echo)</source>
        <translation>转换器会收到自己发送的数据（回显）</translation>
    </message>
    <message>
        <source>Serial port (RS-485, RS-232)</source>
        <translation>串口（RS-485、RS-232）</translation>
    </message>
    <message>
        <source>Network (TCP)</source>
        <translation>网络（TCP）</translation>
    </message>
    <message>
        <source>Data bits, parity (N none, E even, O odd) and stop bits</source>
        <translation>数据位、校验位（N 无、E 偶、O 奇）和停止位</translation>
    </message>
    <message>
        <source>On a network, choose RTU for a transparent serial server.</source>
        <translation>通过透传串口服务器联网时，请选择 RTU。</translation>
    </message>
    <message>
        <source>&amp;Connection</source>
        <translation>连接方式(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>串口(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Baud rate</source>
        <translation>波特率(&amp;B)</translation>
    </message>
    <message>
        <source>A&amp;ddress</source>
        <translation>地址(&amp;D)</translation>
    </message>
    <message>
        <source>Port number</source>
        <translation>端口号</translation>
    </message>
    <message>
        <source>Listen only: an HMI or PLC is the master of this line</source>
        <translation>仅监听：此线路的主站是触摸屏或 PLC</translation>
    </message>
    <message>
        <source>Before first sending, check that the line is free</source>
        <translation>首次发送前检查线路是否空闲</translation>
    </message>
    <message>
        <source>Network (UDP)</source>
        <translation>网络（UDP）</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>On while sending</source>
        <translation>仅发送时开</translation>
    </message>
    <message>
        <source>Some RS-232 to RS-485 converters send only while RTS is on.</source>
        <translation>有些 RS-232 转 RS-485 转换器只在 RTS 有效时才发送。</translation>
    </message>
    <message>
        <source>Nothing is ever sent. You see the values that the other master asks for.</source>
        <translation>不发送任何数据，只显示主站读取的数值。</translation>
    </message>
</context>
<context>
    <name>panelside::MainWindow</name>
    <message>
        <source>Tool bar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>知道了</translation>
    </message>
    <message>
        <source>Demo plant</source>
        <translation>演示工厂</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新项目</translation>
    </message>
    <message>
        <source>Simulated: the devices on simulated links run inside this program, and are no real equipment.</source>
        <translation>仿真：仿真链路上的设备在本程序内部运行，并非真实设备。</translation>
    </message>
    <message>
        <source>Test the alarm &amp;sound</source>
        <translation>测试报警声音(&amp;S)</translation>
    </message>
    <message>
        <source>Alarm!</source>
        <translation>报警！</translation>
    </message>
    <message>
        <source>Save else&amp;where…</source>
        <translation>另存到别处(&amp;W)…</translation>
    </message>
</context>
<context>
    <name>panelside::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>设备(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Panelside</source>
        <translation>关于 Panelside(&amp;A)</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近的项目(&amp;R)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Commissioning tool for Modbus equipment. It is tested against the manuals and simulators; nothing was tried on real hardware.</source>
        <translation>Modbus 设备调试工具。已对照手册和仿真器测试，未在真实硬件上试用过。</translation>
    </message>
    <message>
        <source>Free software under the GNU GPL, version 3 or later, with no warranty. Built with Qt and QCustomPlot.</source>
        <translation>本程序是依据 GNU GPL 第 3 版或更新版本发布的自由软件，不提供任何担保。使用 Qt 和 QCustomPlot 构建。</translation>
    </message>
    <message>
        <source>About Panelside</source>
        <translation>关于 Panelside</translation>
    </message>
</context>
<context>
    <name>panelside::PlanModel</name>
    <message>
        <source>Needed first</source>
        <translation>须先执行</translation>
    </message>
    <message>
        <source>Needs your consent</source>
        <translation>需要您同意</translation>
    </message>
    <message>
        <source>See the warning</source>
        <translation>请看警告</translation>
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
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
</context>
<context>
    <name>panelside::PlantModel</name>
    <message>
        <source>Online</source>
        <translation>在线</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>待写入</translation>
    </message>
    <message>
        <source>Wrong type?</source>
        <translation>类型不符？</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>已断开</translation>
    </message>
    <message>
        <source>Click to edit or disconnect the link.</source>
        <translation>单击可编辑或断开链路。</translation>
    </message>
    <message>
        <source>%1 · unit %2</source>
        <translation>%1 · 站号 %2</translation>
    </message>
</context>
<context>
    <name>panelside::PlantTree</name>
    <message>
        <source>Plant</source>
        <translation>工厂</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
</context>
<context>
    <name>panelside::PointTable</name>
    <message>
        <source>&amp;Restore from backups (it is a setting)</source>
        <translation>随备份恢复（这是设定参数）(&amp;R)</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>No point matches.</source>
        <translation>没有匹配的点位。</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Search by name or description</source>
        <translation>按名称或说明搜索</translation>
    </message>
    <message>
        <source>Show addresses</source>
        <translation>显示地址</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>所有分组</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Edit points…</source>
        <translation>编辑点位…</translation>
    </message>
</context>
<context>
    <name>panelside::PointTableModel</name>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Unit</source>
        <comment>of measurement</comment>
        <translation>单位</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始值</translation>
    </message>
</context>
<context>
    <name>panelside::PointView</name>
    <message>
        <source>Points</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Discard this edit</source>
        <translation>放弃此项更改(&amp;D)</translation>
    </message>
</context>
<context>
    <name>panelside::PortBox</name>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Plug in an adapter, or type a port&apos;s name</source>
        <translation>请插入转换器，或输入串口名称</translation>
    </message>
</context>
<context>
    <name>panelside::QuestionDialog</name>
    <message>
        <source>Open question: %1</source>
        <translation>待确认问题：%1</translation>
    </message>
    <message>
        <source>Candidate readings</source>
        <translation>候选读数</translation>
    </message>
    <message>
        <source>&amp;Confirm</source>
        <translation>确认(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation>重新读取(&amp;R)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Pick the column that agrees with the device&apos;s own display or software. This only reads.</source>
        <translation>请选择与设备自身显示或其软件一致的一列。此操作只读取。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Some answers read the same. Give these points different values at the device, then read again.</source>
        <translation>有些答案的读数相同。请在设备上给这些点位设置不同的值，然后重新读取。</translation>
    </message>
    <message>
        <source>Give this answer for &amp;all %1 devices of this type</source>
        <translation>此答案用于全部 %1 台同类型设备(&amp;A)</translation>
    </message>
    <message>
        <source>Tick this if they are the same model, with the same firmware.</source>
        <translation>型号和固件都相同时才勾选。</translation>
    </message>
    <message>
        <source>This replaces the different answer of: %1.</source>
        <translation>以下设备原有的不同答案将被替换：%1。</translation>
    </message>
    <message>
        <source>Left out, since their own data prove another answer: %1.</source>
        <translation>以下设备自身的数据证明答案不同，将被跳过：%1。</translation>
    </message>
    <message>
        <source>answer “%1”</source>
        <translation>回答“%1”</translation>
    </message>
</context>
<context>
    <name>panelside::ReviewDialog</name>
    <message>
        <source>More warnings: %1. Point at a marked row to read its own.</source>
        <translation>另有 %1 条警告。将鼠标指向带标记的行可查看。</translation>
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
        <source>Changes</source>
        <translation>更改</translation>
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
        <source>&amp;Write</source>
        <translation>写入(&amp;W)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>%1 · unit %2</source>
        <translation>%1 · 站号 %2</translation>
    </message>
    <message>
        <source>Reading the present values…</source>
        <translation>正在读取当前值…</translation>
    </message>
    <message>
        <source>%1 depends on a question that the manual leaves open. Answer it once for this device, then write.</source>
        <translation>%1 取决于手册未说明的问题。请先为此设备确认一次，再写入。</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>没有写入任何内容。</translation>
    </message>
    <message>
        <source>Writing and reading back…</source>
        <translation>正在写入并回读…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Written: %1 of %2.</source>
        <translation>已写入 %1 项，共 %2 项。</translation>
    </message>
    <message>
        <source>Written, and confirmed by reading back.</source>
        <translation>已写入，并经回读确认。</translation>
    </message>
    <message>
        <source>The device has acknowledged every write. Not all of them can be read back.</source>
        <translation>设备已应答全部写入，其中部分无法回读。</translation>
    </message>
    <message>
        <source>Confirmed: %1 of %2.</source>
        <translation>已确认：%1 项，共 %2 项。</translation>
    </message>
</context>
<context>
    <name>panelside::SettingsForm</name>
    <message>
        <source>Not confirmed yet</source>
        <translation>尚未确认</translation>
    </message>
    <message>
        <source>Timing and quirks</source>
        <translation>时序与兼容性</translation>
    </message>
    <message>
        <source>For a device that bends the protocol</source>
        <translation>适用于不完全遵守协议的设备</translation>
    </message>
</context>
<context>
    <name>panelside::StartPage</name>
    <message>
        <source>Recent projects</source>
        <translation>最近的项目</translation>
    </message>
    <message>
        <source>Commission Modbus equipment by names and units, with a review before each write.</source>
        <translation>按名称和单位调试 Modbus 设备，写入之前先核对。</translation>
    </message>
</context>
</TS>
