<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>panelside::HelpWindow</name>
    <message>
        <source>Guide</source>
        <translation>用户指南</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Search this page</source>
        <translation>在本页中搜索</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>返回(&amp;B)</translation>
    </message>
    <message>
        <source>Panelside guide</source>
        <translation>Panelside 用户指南</translation>
    </message>
    <message>
        <source>This page is in English. The guide covers every task in your language.</source>
        <translation>本页的详细说明为英文。各项任务的操作步骤都在中文指南中。</translation>
    </message>
    <message>
        <source>That is outside this guide: %1</source>
        <translation>该内容不在本指南中：%1</translation>
    </message>
    <message>
        <source>“%1” is not on this page.</source>
        <translation>本页中没有“%1”。</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>用户指南(&amp;G)</translation>
    </message>
</context>
</TS>
