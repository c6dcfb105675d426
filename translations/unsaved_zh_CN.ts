<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>panelside::RecoveryBanner</name>
    <message>
        <source>A project that was never saved is left from %1 (%2).</source>
        <translation>发现一个从未保存的项目，时间为 %1（%2）。</translation>
    </message>
    <message>
        <source>Changes that could not be saved in %1 are left from %2. They open as a new project.</source>
        <translation>发现未能保存到 %1 的更改，时间为 %2。将作为新项目打开。</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>删除…</translation>
    </message>
    <message>
        <source>Delete the project that was left unsaved? This cannot be undone.</source>
        <translation>删除这个未保存的项目吗？删除后无法撤销。</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>以后再说</translation>
    </message>
    <message>
        <source>A project was left unsaved, but cannot be opened. %1</source>
        <translation>发现一个未保存的项目，但无法打开。%1</translation>
    </message>
</context>
</TS>
