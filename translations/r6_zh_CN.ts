<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>The controller has no counter {id}.</source>
        <translation>控制器中没有计数器 {id}。</translation>
    </message>
    <message>
        <source>Counter {id} could not be read: the controller kept showing counter {other}. Another program may be reading counters too.</source>
        <translation>无法读取计数器 {id}：控制器一直返回计数器 {other}。可能有其他程序也在读取计数器。</translation>
    </message>
    <message>
        <source>The list of counters kept changing while it was read.</source>
        <translation>读取过程中计数器列表一直在变化。</translation>
    </message>
    <message>
        <source>{point} is not fitted: the controller reports only {count}.</source>
        <translation>未配备 {point}：控制器报告的数量只有 {count}。</translation>
    </message>
    <message>
        <source>The controller answers, but not to this request. Older firmware has only the version and the counter IDs.</source>
        <translation>控制器在线，但不应答此请求。较旧的固件只提供版本号和计数器 ID。</translation>
    </message>
</context>
</TS>
