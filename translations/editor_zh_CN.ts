<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>This device&apos;s points are those of its manual, and cannot be edited.</source>
        <translation>此设备的点位来自其手册，不能编辑。</translation>
    </message>
    <message>
        <source>Give the type a name of up to {limit} characters, with a letter or a digit.</source>
        <translation>请为类型取一个不超过 {limit} 个字符的名称，其中须有文字或数字。</translation>
    </message>
    <message>
        <source>You have a type of this name, in {file}. Choose another name, or replace it.</source>
        <translation>已有同名的类型（{file}）。请换一个名称，或选择替换。</translation>
    </message>
    <message>
        <source>{point} is one of a row of points that follow a setting. Change it in the type&apos;s file.</source>
        <translation>{point} 属于一组随设备设置而变的点位，请在类型文件中修改。</translation>
    </message>
    <message>
        <source>{property}: “{value}” cannot be used for {point}.</source>
        <translation>{property}：“{value}”不能用于 {point}。</translation>
    </message>
    <message>
        <source>That does not go with “{property}” of {point}. Change or empty that first.</source>
        <translation>这与 {point} 的“{property}”冲突。请先修改或清空该项。</translation>
    </message>
    <message>
        <source>There already is a point named “{point}”.</source>
        <translation>已有名为“{point}”的点位。</translation>
    </message>
    <message>
        <source>Trends, backups and scripts know {point} by its name. Change its description instead.</source>
        <translation>趋势、备份和脚本按名称识别 {point}。请改为修改它的说明。</translation>
    </message>
    <message>
        <source>{point} cannot be removed, since {other} needs it.</source>
        <translation>不能删除 {point}，因为 {other} 要用到它。</translation>
    </message>
</context>
</TS>
