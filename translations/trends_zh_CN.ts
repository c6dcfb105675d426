<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>Cannot use {file}: {detail}. Check that its folder can be written to.</source>
        <translation>无法使用 {file}：{detail}。请检查所在文件夹是否可写。</translation>
    </message>
    <message>
        <source>{file} is damaged ({detail}). Move it away to start a new one.</source>
        <translation>{file} 已损坏（{detail}）。将其移走后会新建一个。</translation>
    </message>
    <message>
        <source>The disk that holds {file} is full. Free some space.</source>
        <translation>{file} 所在的磁盘已满，请释放空间。</translation>
    </message>
    <message>
        <source>{file} holds other data than Panelside expects there, and was left as it is.</source>
        <translation>{file} 中不是 Panelside 所需的数据，文件未作改动。</translation>
    </message>
    <message>
        <source>{file} is from a newer Panelside (format {version}), and was left as it is.</source>
        <translation>{file} 来自更新版本的 Panelside（格式 {version}），文件未作改动。</translation>
    </message>
    <message>
        <source>There is no setpoint step between the cursors. Put A before a step and B where the value has settled.</source>
        <translation>两游标之间没有设定值阶跃。请将 A 放在阶跃之前，B 放在测量值稳定之后。</translation>
    </message>
    <message>
        <source>The measurement has a gap after the step, which may hide its peak. Move B before the gap.</source>
        <translation>阶跃之后测量值有中断，峰值可能未被记录。请将 B 移到中断之前。</translation>
    </message>
    <message>
        <source>The export was cancelled. No file was changed.</source>
        <translation>导出已取消，未改动任何文件。</translation>
    </message>
</context>
<context>
    <name>TrendPlot</name>
    <message>
        <source>%1: low limit %2</source>
        <translation>%1：下限 %2</translation>
    </message>
    <message>
        <source>%1: high limit %2</source>
        <translation>%1：上限 %2</translation>
    </message>
</context>
<context>
    <name>TrendText</name>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 d</source>
        <translation>%1 天</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 小时</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分</translation>
    </message>
</context>
<context>
    <name>panelside::TrendPlot</name>
    <message>
        <source>Trend plot</source>
        <translation>趋势图</translation>
    </message>
</context>
</TS>
