<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>PreparedEdits</name>
    <message>
        <source>prepare %1 from a backup</source>
        <translation>用备份预置 %1</translation>
    </message>
</context>
<context>
    <name>StagedReview</name>
    <message>
        <source>clear the values that %1 holds already</source>
        <translation>清除与 %1 当前值相同的预置值</translation>
    </message>
</context>
<context>
    <name>panelside::PreparedDialog</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>&amp;Differences only</source>
        <translation>仅显示差异(&amp;D)</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>仅显示差异</translation>
    </message>
    <message>
        <source>Prepared values</source>
        <translation>预置值</translation>
    </message>
    <message>
        <source>From a &amp;backup…</source>
        <translation>从备份取用(&amp;B)…</translation>
    </message>
    <message>
        <source>Open backup</source>
        <translation>打开备份</translation>
    </message>
    <message>
        <source>Backups (*.json);;All files (*)</source>
        <translation>备份 (*.json);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Discard &amp;selected</source>
        <translation>放弃所选(&amp;S)</translation>
    </message>
    <message>
        <source>Read a&amp;gain</source>
        <translation>重新读取(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Review and write…</source>
        <translation>核对并写入(&amp;R)…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Nothing is prepared. Take the settings of a backup, or type values in the device&apos;s tabs; neither needs a connection.</source>
        <translation>尚无预置值。可取用备份中的设置，或在设备的各选项卡中输入数值；两者都无需连接设备。</translation>
    </message>
    <message>
        <source>Reading the present values…</source>
        <translation>正在读取当前值…</translation>
    </message>
    <message>
        <source>Prepared values: %1. They are compared once the device answers, and written only after your review.</source>
        <translation>%1 个预置值。设备应答后即进行比较，经您核对后才会写入。</translation>
    </message>
    <message>
        <source>Prepared values: %1. The device holds %2 of them already.</source>
        <translation>%1 个预置值，其中 %2 个与设备当前值相同。</translation>
    </message>
    <message>
        <source>Take the values of</source>
        <translation>取用哪台设备的值</translation>
    </message>
    <message>
        <source>Take them</source>
        <translation>取用</translation>
    </message>
    <message>
        <source>Taken from the backup of %1, made %2: %3 values.</source>
        <translation>已从 %1 的备份（%2）取用 %3 个值。</translation>
    </message>
</context>
<context>
    <name>panelside::PreparedModel</name>
    <message>
        <source>Not compared</source>
        <translation>未比较</translation>
    </message>
    <message>
        <source>Rests on an open question</source>
        <translation>取决于待确认问题</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>不同</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点位</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Prepared</source>
        <translation>预置值</translation>
    </message>
    <message>
        <source>In the device</source>
        <translation>设备当前值</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
</context>
</TS>
