<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>StepName</name>
    <message>
        <source>remove %1</source>
        <translation>移除 %1</translation>
    </message>
    <message>
        <source>remove %1 devices</source>
        <translation>移除 %1 台设备</translation>
    </message>
    <message>
        <source>add %1</source>
        <translation>添加 %1</translation>
    </message>
    <message>
        <source>add %1 devices</source>
        <translation>添加 %1 台设备</translation>
    </message>
    <message>
        <source>edit %1</source>
        <translation>编辑 %1</translation>
    </message>
    <message>
        <source>edit %1 devices</source>
        <translation>编辑 %1 台设备</translation>
    </message>
    <message>
        <source>edit link %1</source>
        <translation>编辑链路 %1</translation>
    </message>
    <message>
        <source>edit the alarms</source>
        <translation>编辑报警</translation>
    </message>
    <message>
        <source>change the time zone</source>
        <translation>更改时区</translation>
    </message>
    <message>
        <source>edit the overview</source>
        <translation>编辑总览</translation>
    </message>
    <message>
        <source>edit the shifts</source>
        <translation>编辑班次</translation>
    </message>
    <message>
        <source>edit the trends</source>
        <translation>编辑曲线设置</translation>
    </message>
    <message>
        <source>change the PIN</source>
        <translation>更改密码</translation>
    </message>
    <message>
        <source>change the site or engineer</source>
        <translation>更改现场或工程师</translation>
    </message>
    <message>
        <source>edit the project</source>
        <translation>编辑项目</translation>
    </message>
    <message>
        <source>discard the changes to %1 devices</source>
        <translation>放弃对 %1 台设备的更改</translation>
    </message>
    <message>
        <source>change values of %1 devices</source>
        <translation>更改 %1 台设备的值</translation>
    </message>
    <message>
        <source>discard changes to %1</source>
        <translation>放弃对 %1 的更改</translation>
    </message>
    <message>
        <source>change %1 of %2</source>
        <translation>更改 %2 的 %1</translation>
    </message>
    <message>
        <source>change %1 values of %2</source>
        <translation>更改 %2 的 %1 个值</translation>
    </message>
</context>
<context>
    <name>panelside::EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
</context>
<context>
    <name>panelside::UndoHistory</name>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Undo: pass over the write</source>
        <translation>撤销(&amp;U)：跳过已写入的操作</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>撤销(&amp;U)：%1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>重做(&amp;R)：%1</translation>
    </message>
    <message>
        <source>Undo never changes a device: what was written stays. The Changes page has the old values. Undo again for the edit before that.</source>
        <translation>撤销不会改动设备：已写入的值保持不变，原值见“操作记录”页。再次撤销可取消此前的编辑。</translation>
    </message>
    <message>
        <source>Undone: %1.</source>
        <translation>已撤销：%1。</translation>
    </message>
    <message>
        <source>Redone: %1.</source>
        <translation>已重做：%1。</translation>
    </message>
    <message>
        <source>Only in part: %1. What has changed again since stays as it is.</source>
        <translation>仅部分完成：%1。此后又有变动的内容保持不变。</translation>
    </message>
    <message>
        <source>Done: %1.</source>
        <translation>已%1。</translation>
    </message>
    <message>
        <source>Undo and remove it</source>
        <translation>撤销并移除</translation>
    </message>
    <message>
        <source>Redo and remove it</source>
        <translation>重做并移除</translation>
    </message>
</context>
<context>
    <name>panelside::UndoNotice</name>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
</context>
</TS>
