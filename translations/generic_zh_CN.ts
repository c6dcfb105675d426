<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>panelside::generic::RangeBar</name>
    <message>
        <source>Table</source>
        <translation>数据区</translation>
    </message>
    <message>
        <source>From wire address</source>
        <translation>起始报文地址</translation>
    </message>
    <message>
        <source>or reference</source>
        <translation>或 Modicon 地址</translation>
    </message>
    <message>
        <source>Coils (0xxxx)</source>
        <translation>线圈 (0xxxx)</translation>
    </message>
    <message>
        <source>Discrete inputs (1xxxx)</source>
        <translation>离散输入 (1xxxx)</translation>
    </message>
    <message>
        <source>Input registers (3xxxx)</source>
        <translation>输入寄存器 (3xxxx)</translation>
    </message>
    <message>
        <source>Holding registers (4xxxx)</source>
        <translation>保持寄存器 (4xxxx)</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>A wire address is a number from 0 to 65535, or 0x0000 to 0xFFFF.</source>
        <translation>报文地址应为 0 至 65535，或 0x0000 至 0xFFFF。</translation>
    </message>
    <message>
        <source>A reference has five or six digits and counts from 1, such as 40001, 30005 or 00003.</source>
        <translation>Modicon 地址为五位或六位数字，从 1 开始计数，例如 40001、30005 或 00003。</translation>
    </message>
</context>
<context>
    <name>panelside::generic::RegisterBrowser</name>
    <message>
        <source>Remove from Parameters</source>
        <translation>从参数表中移除</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>Name for the selected reading</source>
        <translation>为所选读数命名</translation>
    </message>
    <message>
        <source>Keep as a point</source>
        <translation>保存为点位</translation>
    </message>
    <message>
        <source>Request limits…</source>
        <translation>请求限制…</translation>
    </message>
    <message>
        <source>The selected address in every type and word order</source>
        <translation>所选地址按各种类型和字顺序的解读</translation>
    </message>
    <message>
        <source>Pick the reading that agrees with the device&apos;s display. ABCD is high word first and CDAB low word first; BADC and DCBA also swap the bytes.</source>
        <translation>请选择与设备显示一致的读数。ABCD 为高字在前，CDAB 为低字在前；BADC 和 DCBA 还交换了字节。</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Address %1 (%2), read as</source>
        <translation>地址 %1（%2）的各种解读</translation>
    </message>
    <message>
        <source>%1 is now listed under Parameters.</source>
        <translation>%1 已加入参数表。</translation>
    </message>
    <message>
        <source>Read once, which clears it</source>
        <translation>读取一次（将清零）</translation>
    </message>
</context>
<context>
    <name>panelside::generic::RegisterModel</name>
    <message>
        <source>Refused by the device</source>
        <translation>设备拒绝读取</translation>
    </message>
    <message>
        <source>Wire address</source>
        <translation>报文地址</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Modicon</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
</context>
</TS>
