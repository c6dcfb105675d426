<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>AlarmLook</name>
    <message>
        <source>Too high</source>
        <translation>高于上限</translation>
    </message>
    <message>
        <source>Too low</source>
        <translation>低于下限</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
</context>
<context>
    <name>AlarmText</name>
    <message>
        <source>Switched off</source>
        <translation>已停用</translation>
    </message>
    <message>
        <source>Switched on</source>
        <translation>已启用</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>比较对象</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation>回差</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>延时</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>报警文字</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>全厂</translation>
    </message>
    <message>
        <source>%1 above %2</source>
        <translation>%1 高于 %2</translation>
    </message>
    <message>
        <source>%1 below %2</source>
        <translation>%1 低于 %2</translation>
    </message>
    <message>
        <source>%1 more than %2 from %3</source>
        <translation>%1 偏离 %3 超过 %2</translation>
    </message>
    <message>
        <source>%1 within %2 of its target</source>
        <translation>%1 距目标值不超过 %2</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 不等于 %2</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 等于 %2</translation>
    </message>
    <message>
        <source>%1 has no value</source>
        <translation>%1 无有效值</translation>
    </message>
    <message>
        <source>No device on this link answers</source>
        <translation>此线路上的设备均无应答</translation>
    </message>
    <message>
        <source>%1, after reaching %2</source>
        <translation>%1，期间曾达 %2</translation>
    </message>
    <message>
        <source>Until %1</source>
        <translation>至 %1</translation>
    </message>
    <message>
        <source>High limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Low limit</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>Deviation from the setpoint</source>
        <translation>偏离设定值</translation>
    </message>
    <message>
        <source>Bit or code</source>
        <translation>位或代码</translation>
    </message>
    <message>
        <source>Counter near its target</source>
        <translation>计数器接近目标值</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>无有效值</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>通信中断</translation>
    </message>
    <message>
        <source>Recording failed</source>
        <translation>记录失败</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>低</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>中</translation>
    </message>
    <message>
        <source>High</source>
        <translation>高</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Unacknowledged</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>Returned, unacknowledged</source>
        <translation>已恢复，未确认</translation>
    </message>
    <message>
        <source>Shelved</source>
        <translation>已搁置</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>发生报警</translation>
    </message>
    <message>
        <source>Returned to normal</source>
        <translation>恢复正常</translation>
    </message>
    <message>
        <source>Unshelved</source>
        <translation>搁置结束</translation>
    </message>
    <message>
        <source>Setting changed</source>
        <translation>设置已更改</translation>
    </message>
    <message>
        <source>Alarm removed</source>
        <translation>报警已移除</translation>
    </message>
    <message>
        <source>Left in manual by a step test</source>
        <translation>阶跃测试后仍处于手动</translation>
    </message>
    <message>
        <source>Not watched: another Panelside window or command has the line</source>
        <translation>未监视：另一个 Panelside 窗口或命令正在使用该线路</translation>
    </message>
</context>
<context>
    <name>AlarmsVerb</name>
    <message>
        <source>The project has no history: there is no %1.</source>
        <translation>该项目没有历史记录：%1 不存在。</translation>
    </message>
    <message>
        <source>Give --project FILE.</source>
        <translation>请给出 --project FILE。</translation>
    </message>
    <message>
        <source>Print a project&apos;s alarm log as CSV, oldest first.</source>
        <translation>以 CSV 输出项目的报警记录，最早的在前。</translation>
    </message>
    <message>
        <source>Only the entries from this day on.</source>
        <translation>只输出从这一天起的记录。</translation>
    </message>
</context>
<context>
    <name>Errors</name>
    <message>
        <source>{device} has no point “{point}”.</source>
        <translation>{device} 没有点位“{point}”。</translation>
    </message>
    <message>
        <source>{point} of {device} is no number or bit that can be read, so it cannot have this alarm.</source>
        <translation>{device} 的 {point} 不是可读取的数值或位，不能设置此报警。</translation>
    </message>
    <message>
        <source>The low limit, {low}, must be below the high limit, {high}.</source>
        <translation>报警下限 {low} 必须小于报警上限 {high}。</translation>
    </message>
    <message>
        <source>A limit or deadband is a number such as 92.5, not “{text}”.</source>
        <translation>限值和回差应为数字，如 92.5，而不是“{text}”。</translation>
    </message>
    <message>
        <source>Give whole numbers or the point&apos;s own values, with commas between them, not “{text}”.</source>
        <translation>请填写整数或该点位的取值，用逗号分隔，而不是“{text}”。</translation>
    </message>
    <message>
        <source>A deadband or a distance cannot be negative.</source>
        <translation>回差和差值不能为负数。</translation>
    </message>
    <message>
        <source>The deadband must be less than the deviation, or the alarm would never clear.</source>
        <translation>回差必须小于偏差限值，否则报警永远不会恢复。</translation>
    </message>
    <message>
        <source>Choose the other point that holds the setpoint or the target.</source>
        <translation>请另选一个保存设定值或目标值的点位。</translation>
    </message>
    <message>
        <source>Choose at least one device.</source>
        <translation>请至少选择一台设备。</translation>
    </message>
</context>
<context>
    <name>panelside::AlarmBanner</name>
    <message>
        <source>Acknowledge (F9)</source>
        <translation>确认（F9）</translation>
    </message>
    <message>
        <source>Priority: %1</source>
        <translation>优先级：%1</translation>
    </message>
    <message>
        <source>Alarms (%1)</source>
        <translation>报警（%1）</translation>
    </message>
</context>
<context>
    <name>panelside::AlarmDialog</name>
    <message>
        <source>Add an alarm</source>
        <translation>添加报警</translation>
    </message>
    <message>
        <source>Edit the alarm</source>
        <translation>编辑报警</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Tick all of the same &amp;type</source>
        <translation>勾选所有同型号设备(&amp;T)</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>比较对象</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Raised when</source>
        <translation>报警条件</translation>
    </message>
    <message>
        <source>It is one of these</source>
        <translation>等于其中之一</translation>
    </message>
    <message>
        <source>It is none of these</source>
        <translation>不等于其中任何一个</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>取值</translation>
    </message>
    <message>
        <source>1 for a bit that is on, or codes such as 3, 7</source>
        <translation>位为开时填 1，或填代码，如 3, 7</translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation>回差</translation>
    </message>
    <message>
        <source>How far inside the limit the value must be before the alarm clears.</source>
        <translation>数值回到限值以内多少，报警才恢复。</translation>
    </message>
    <message>
        <source>Delay (s)</source>
        <translation>延时（秒）</translation>
    </message>
    <message>
        <source>How long the condition must last before the alarm is raised.</source>
        <translation>条件持续多久才报警。</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>级数</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>报警文字</translation>
    </message>
    <message>
        <source>Optional: shown in place of the condition</source>
        <translation>可选：代替报警条件显示</translation>
    </message>
    <message>
        <source>This replaces the alarm of the same kind and point on each ticked device. For a second one, such as high-high, raise the level.</source>
        <translation>所勾选设备上类型和点位相同的报警将被替换。如需第二级（如上上限），请增大级数。</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>A counter: pick one, or right-click it on its tab</source>
        <translation>计数器：请从列表中选择，或在计数器页上右键单击</translation>
    </message>
</context>
<context>
    <name>panelside::AlarmLogTab</name>
    <message>
        <source>Alarm log</source>
        <translation>报警记录</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>时间范围</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>导出(&amp;X)…</translation>
    </message>
    <message>
        <source>Export the alarm log</source>
        <translation>导出报警记录</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>Nothing was logged in this period.</source>
        <translation>此时间范围内没有记录。</translation>
    </message>
    <message>
        <source>Only the latest %1 entries are searched and shown. An export goes through them all.</source>
        <translation>只搜索和显示最近的 %1 条记录。导出时涵盖全部记录。</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>已导出到 %1。</translation>
    </message>
</context>
<context>
    <name>panelside::AlarmRulesTab</name>
    <message>
        <source>Alarm settings</source>
        <translation>报警设置</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>添加(&amp;A)…</translation>
    </message>
    <message>
        <source>Switch &amp;off</source>
        <translation>停用(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>移除(&amp;R)…</translation>
    </message>
    <message>
        <source>Switch &amp;on</source>
        <translation>启用(&amp;O)</translation>
    </message>
    <message>
        <source>Remove the selected alarms? A standard alarm stays, with its standard settings. The log is kept.</source>
        <translation>移除所选报警？默认报警会保留，并恢复默认设置。报警记录不受影响。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Ed&amp;it…</source>
        <translation>编辑(&amp;I)…</translation>
    </message>
</context>
<context>
    <name>panelside::AlarmTab</name>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>All priorities</source>
        <translation>全部优先级</translation>
    </message>
    <message>
        <source>Medium and high</source>
        <translation>中和高</translation>
    </message>
    <message>
        <source>High only</source>
        <translation>仅高</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>全部设备</translation>
    </message>
    <message>
        <source>Nothing matches these filters.</source>
        <translation>没有符合筛选条件的内容。</translation>
    </message>
</context>
<context>
    <name>panelside::AlarmTableModel</name>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Raised at</source>
        <translation>报警时间</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation>回差</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>延时</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>报警文字</translation>
    </message>
    <message>
        <source>On</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>On, standard</source>
        <translation>启用（默认）</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>停用</translation>
    </message>
    <message>
        <source>%1 when raised</source>
        <translation>报警时为 %1</translation>
    </message>
    <message>
        <source>%1 when it returned</source>
        <translation>恢复时为 %1</translation>
    </message>
</context>
<context>
    <name>panelside::AlarmsPage</name>
    <message>
        <source>Add an alarm…</source>
        <translation>添加报警…</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>These alarms inform, and switch nothing. They are no safety system.</source>
        <translation>这些报警只作提示，不控制任何设备，不是安全系统。</translation>
    </message>
</context>
<context>
    <name>panelside::PresentAlarmsTab</name>
    <message>
        <source>Present alarms</source>
        <translation>当前报警</translation>
    </message>
    <message>
        <source>Ac&amp;knowledge</source>
        <translation>确认(&amp;K)</translation>
    </message>
    <message>
        <source>Acknowledge a&amp;ll</source>
        <translation>全部确认(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Shelve…</source>
        <translation>搁置(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Unshelve</source>
        <translation>取消搁置(&amp;U)</translation>
    </message>
    <message>
        <source>No alarms.</source>
        <translation>没有报警。</translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation>搁置</translation>
    </message>
    <message>
        <source>A shelved alarm is still logged, but shows no banner and makes no sound. It comes back by itself.</source>
        <translation>搁置的报警仍会记录，但不显示横幅，也不发声。到时自动恢复提示。</translation>
    </message>
    <message>
        <source>For</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>15 minutes</source>
        <translation>15 分钟</translation>
    </message>
    <message>
        <source>1 hour</source>
        <translation>1 小时</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 小时</translation>
    </message>
</context>
</TS>
