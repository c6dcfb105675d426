<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>CheckText</name>
    <message>
        <source>Set from Panelside</source>
        <translation>由 Panelside 设置</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>未检查</translation>
    </message>
    <message>
        <source>Seen to change</source>
        <translation>已见变化</translation>
    </message>
    <message>
        <source>Switched, not confirmed</source>
        <translation>已切换，待确认</translation>
    </message>
    <message>
        <source>Works</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Faulty</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>In order: %1 · faulty: %2 · still to check: %3</source>
        <translation>正常：%1 · 故障：%2 · 待查：%3</translation>
    </message>
    <message>
        <source>%1: %2 (was %3)</source>
        <translation>%1：%2（原为 %3）</translation>
    </message>
</context>
<context>
    <name>ChecksVerb</name>
    <message>
        <source>Name the project with --project FILE.</source>
        <translation>请用 --project FILE 指定项目。</translation>
    </message>
    <message>
        <source>Print a project&apos;s I/O check sheets as CSV.</source>
        <translation>以 CSV 输出项目的 I/O 对点表。</translation>
    </message>
</context>
<context>
    <name>panelside::CheckModel</name>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
</context>
<context>
    <name>panelside::CheckPanel</name>
    <message>
        <source>I/O check</source>
        <translation>I/O 对点</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>全部通道</translation>
    </message>
    <message>
        <source>The device does not tell which channels are fitted. One that has a label or a result stays on the sheet.</source>
        <translation>设备不报告实际装有哪些通道。有标签或结果的通道会保留在表中。</translation>
    </message>
    <message>
        <source>Switch on…</source>
        <translation>接通…</translation>
    </message>
    <message>
        <source>Switch off…</source>
        <translation>断开…</translation>
    </message>
    <message>
        <source>Stop watching</source>
        <translation>停止监视</translation>
    </message>
    <message>
        <source>Watch the inputs</source>
        <translation>监视输入</translation>
    </message>
    <message>
        <source>Operate each input in turn: one that changes is ticked, with its time.</source>
        <translation>请逐个触发输入：发生变化的输入会被勾选，并记下时间。</translation>
    </message>
    <message>
        <source>While the inputs are watched, one that changes is ticked, with its time.</source>
        <translation>监视期间，发生变化的输入会被勾选，并记下时间。</translation>
    </message>
    <message>
        <source>Switch each output at the pendant, and mark here whether it works.</source>
        <translation>请在手控器上逐个切换输出，并在此标记是否正常。</translation>
    </message>
    <message>
        <source>Switch each output, and mark whether it works.</source>
        <translation>请逐个切换输出，并标记是否正常。</translation>
    </message>
</context>
<context>
    <name>panelside::CheckSheets</name>
    <message>
        <source>mark the I/O check</source>
        <translation>标记对点结果</translation>
    </message>
    <message>
        <source>edit a remark of the I/O check</source>
        <translation>编辑对点备注</translation>
    </message>
</context>
<context>
    <name>panelside::OutputMarks</name>
    <message>
        <source>keep the outputs as set</source>
        <translation>保持输出现状</translation>
    </message>
</context>
<context>
    <name>panelside::SetOutputsBanner</name>
    <message>
        <source>Put back…</source>
        <translation>恢复原值…</translation>
    </message>
    <message>
        <source>Keep as set</source>
        <translation>保持现状</translation>
    </message>
    <message>
        <source>They are meant to stay so. This removes the marks, and writes nothing.</source>
        <translation>这些输出本应保持现状。此操作只清除标记，不写入设备。</translation>
    </message>
    <message>
        <source>Set from Panelside: %1</source>
        <translation>由 Panelside 设置：%1</translation>
    </message>
    <message>
        <source>These outputs were set from Panelside, and will stay as they are:

%1

To put them back, cancel, and press “Put back” on the device&apos;s I/O check tab.</source>
        <translation>以下输出由 Panelside 设置，将保持当前状态：

%1

如需恢复，请取消，然后在该设备的“I/O 对点”页按“恢复原值”。</translation>
    </message>
</context>
</TS>
