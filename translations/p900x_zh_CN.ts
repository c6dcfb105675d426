<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>{value} is out of range: the controller&apos;s limits LSPL and USPL keep {point} from {min} to {max}.</source>
        <translation>{value} 超出范围：仪表的 LSPL 和 USPL 将 {point} 限制在 {min} 到 {max}。</translation>
    </message>
    <message>
        <source>{point} = {value} lies outside the setpoint limits, {min} to {max}.</source>
        <translation>{point} = {value} 超出了设定值范围 {min} 到 {max}。</translation>
    </message>
    <message>
        <source>{low} will be above {high}.</source>
        <translation>{low} 将高于 {high}。</translation>
    </message>
    <message>
        <source>This change of {mode} changes the meaning of {point} tenfold. Check {point} afterwards.</source>
        <translation>{mode} 的此项更改会使 {point} 的含义相差十倍，请随后检查 {point}。</translation>
    </message>
    <message>
        <source>{mode} was changed after the review, which rescales {point}. Review again.</source>
        <translation>核对之后 {mode} 已被更改，{point} 的倍率随之改变。请重新核对。</translation>
    </message>
</context>
<context>
    <name>panelside::Faceplate</name>
    <message>
        <source>%1 (unconfirmed)</source>
        <translation>%1（未确认）</translation>
    </message>
    <message>
        <source>Faceplate</source>
        <translation>操作面板</translation>
    </message>
</context>
<context>
    <name>panelside::SwitchButtons</name>
    <message>
        <source>Auto</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>auto-tune</comment>
        <translation>开始</translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>auto-tune</comment>
        <translation>停止</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>启动</translation>
    </message>
    <message>
        <source>Pause / resume</source>
        <translation>暂停/继续</translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>program</comment>
        <translation>停止</translation>
    </message>
    <message>
        <source>The Program tab shows changes that are not written yet: %1.

Run would start the old program, which the controller still holds. To run the new one, cancel, and press “Review and write” first.</source>
        <translation>“程控”页中有尚未写入的更改：%1。

现在运行，启动的是控制器中的旧程序。要运行新程序，请取消，先按“核对并写入”。</translation>
    </message>
    <message>
        <source>Run the old program…</source>
        <translation>运行旧程序…</translation>
    </message>
    <message>
        <source>These changes are not written yet: %1.

The controller would work with the old values. To use the new ones, cancel, and press “Review and write” first.</source>
        <translation>以下更改尚未写入：%1。

控制器将按旧值工作。要使用新值，请取消，先按“核对并写入”。</translation>
    </message>
    <message>
        <source>Go on with the old values…</source>
        <translation>按旧值继续…</translation>
    </message>
</context>
<context>
    <name>panelside::TuningBanner</name>
    <message>
        <source>Put back the old terms…</source>
        <translation>恢复原 PID 参数…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>知道了</translation>
    </message>
    <message>
        <source>Auto-tune ended at %1: %2</source>
        <translation>自整定于 %1 结束：%2</translation>
    </message>
    <message>
        <source>Auto-tune ended at %1 and changed nothing: %2</source>
        <translation>自整定于 %1 结束，参数未变：%2</translation>
    </message>
</context>
</TS>
