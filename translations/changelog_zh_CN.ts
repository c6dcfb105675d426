<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>Only settings can be reverted, and {point} is not one.</source>
        <translation>只有设置项可以撤回，而 {point} 不是设置项。</translation>
    </message>
    <message>
        <source>{point} was not written, so there is nothing to revert.</source>
        <translation>{point} 未被写入，无需撤回。</translation>
    </message>
    <message>
        <source>The old value of {point} is not known.</source>
        <translation>{point} 的原值未知。</translation>
    </message>
    <message>
        <source>{device} is not a device of this project.</source>
        <translation>{device} 不是本项目中的设备。</translation>
    </message>
</context>
</TS>
