<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>%1, function not supported</source>
        <translation>%1（不支持该功能码）</translation>
    </message>
    <message>
        <source>%1, no such address</source>
        <translation>%1（地址不存在）</translation>
    </message>
    <message>
        <source>%1, value or quantity not allowed</source>
        <translation>%1（数值或数量不允许）</translation>
    </message>
    <message>
        <source>%1, device failure</source>
        <translation>%1（设备故障）</translation>
    </message>
    <message>
        <source>%1, accepted but not finished</source>
        <translation>%1（已接受但尚未完成）</translation>
    </message>
    <message>
        <source>%1, device busy</source>
        <translation>%1（设备忙）</translation>
    </message>
    <message>
        <source>%1, the gateway has no path to this unit</source>
        <translation>%1（网关没有通往该站号的路径）</translation>
    </message>
    <message>
        <source>%1, the device behind the gateway is silent</source>
        <translation>%1（网关后的设备无应答）</translation>
    </message>
    <message>
        <source>The port {link} does not exist. Plug in the adapter, or choose another port.</source>
        <translation>串口 {link} 不存在。请插入转换器，或选择其他串口。</translation>
    </message>
    <message>
        <source>The port {link} is in use. Close the program that has it open, such as the vendor&apos;s tool, a terminal or another Panelside.</source>
        <translation>串口 {link} 已被占用。请关闭占用它的程序，例如厂家软件、串口助手或另一个 Panelside。</translation>
    </message>
    <message>
        <source>No permission to open the port {link}. On Linux, join its group (sudo usermod -aG dialout $USER) and log in again.</source>
        <translation>没有权限打开串口 {link}。在 Linux 上，请加入其用户组（sudo usermod -aG dialout $USER）后重新登录。</translation>
    </message>
    <message>
        <source>Cannot connect to {link} ({detail}). Check the address or port, the cable and the device&apos;s power.</source>
        <translation>无法连接 {link}（{detail}）。请检查地址或端口、电缆和设备电源。</translation>
    </message>
    <message>
        <source>Cannot listen on {link} ({detail}). Choose another address or port.</source>
        <translation>无法在 {link} 上监听（{detail}）。请选择其他地址或端口。</translation>
    </message>
    <message>
        <source>The connection to {link} was lost. Check the cable and the device&apos;s power.</source>
        <translation>与 {link} 的连接已断开。请检查电缆和设备电源。</translation>
    </message>
    <message>
        <source>No reply from unit {unit} within the time-out of {timeout} ms. Check its power and wiring, the unit number and, on a serial line, baud rate and parity.</source>
        <translation>站号 {unit} 在 {timeout} ms 超时时间内无应答。请检查电源、接线和站号；串口还需检查波特率和校验位。</translation>
    </message>
    <message>
        <source>The reply from unit {unit} was cut off or failed its checksum. Check baud rate, parity and termination, and that no two devices share the unit number.</source>
        <translation>站号 {unit} 的应答不完整或校验错误。请检查波特率、校验位和终端电阻，并确认没有两台设备使用同一站号。</translation>
    </message>
    <message>
        <source>The reply from unit {unit} does not match the request. Check the device type, and that no other master is on the line.</source>
        <translation>站号 {unit} 的应答与请求不符。请检查设备类型，并确认线路上没有其他主站。</translation>
    </message>
    <message>
        <source>A reply from unit {unit} was not used, since it may answer an earlier request. If this recurs, lengthen the time-out.</source>
        <translation>站号 {unit} 的应答可能属于较早的请求，因此未被采用。如反复出现，请加长超时时间。</translation>
    </message>
    <message>
        <source>A reply from unit {unit} that may answer an earlier request.</source>
        <translation>站号 {unit} 的应答，可能属于较早的请求。</translation>
    </message>
    <message>
        <source>A frame from unit {unit} that nobody asked for.</source>
        <translation>来自站号 {unit} 的帧，没有对应的请求。</translation>
    </message>
    <message>
        <source>Bytes that are no valid frame.</source>
        <translation>不构成有效帧的字节。</translation>
    </message>
    <message>
        <source>Unit {unit} answered with exception {exception}.</source>
        <translation>站号 {unit} 返回异常码 {exception}。</translation>
    </message>
    <message>
        <source>One request takes 1 to {limit} items, not {count}.</source>
        <translation>一次请求的数量应为 1 至 {limit}，不能是 {count}。</translation>
    </message>
    <message>
        <source>{count} items from address {address} do not fit into the addresses 0 to 65535.</source>
        <translation>从地址 {address} 起的 {count} 项超出了地址范围 0 至 65535。</translation>
    </message>
    <message>
        <source>A request is a function code from 01 to 7F and its data, {limit} bytes at most.</source>
        <translation>请求由 01 至 7F 的功能码及其数据组成，最多 {limit} 字节。</translation>
    </message>
    <message>
        <source>On a serial line, unit 0 is a broadcast: every device would obey and none would answer. Give the device&apos;s own unit number.</source>
        <translation>在串行线路上，站号 0 是广播：所有设备都会执行，但都不应答。请填写设备自己的站号。</translation>
    </message>
    <message>
        <source>The port {link} now belongs to another adapter, which may be on another line. Plug in adapter {adapter}, or choose the port anew.</source>
        <translation>串口 {link} 现在属于另一个转换器，它可能接在别的线路上。请插入转换器 {adapter}，或重新选择串口。</translation>
    </message>
    <message>
        <source>No device answers a broadcast, so a read cannot be broadcast.</source>
        <translation>设备不会应答广播，因此不能广播读请求。</translation>
    </message>
    <message>
        <source>A broadcast changes every device on the line, also those that are not listed, and none confirms it.</source>
        <translation>广播会更改线路上的所有设备，包括未列出的设备，并且没有设备会确认。</translation>
    </message>
    <message>
        <source>A reply came from unit {unit}, but with transaction number {got} instead of {expected} ({received}). If the device never returns the number, turn on “Ignore transaction numbers” (ignore-transaction-id=on).</source>
        <translation>站号 {unit} 有应答，但事务号为 {got}，而不是 {expected}（{received}）。如果该设备从不返回事务号，请开启“忽略事务号”（ignore-transaction-id=on）。</translation>
    </message>
    <message>
        <source>A reply came, but from unit {got} instead of {unit} ({received}). Check the unit number, and that no other master is on the line.</source>
        <translation>有应答，但来自站号 {got}，而不是 {unit}（{received}）。请检查站号，并确认线路上没有其他主站。</translation>
    </message>
    <message>
        <source>A reply came from unit {unit}, but with function {got} instead of {expected} ({received}). Check the device type, and that no other master is on the line.</source>
        <translation>站号 {unit} 有应答，但功能码为 {got}，而不是 {expected}（{received}）。请检查设备类型，并确认线路上没有其他主站。</translation>
    </message>
    <message>
        <source>A reply came from unit {unit}, but its data length is {got} instead of {expected} ({received}). Check the device type, and that no other master is on the line.</source>
        <translation>站号 {unit} 有应答，但数据长度为 {got}，而不是 {expected}（{received}）。请检查设备类型，并确认线路上没有其他主站。</translation>
    </message>
    <message>
        <source>A reply came from unit {unit}, but with {got} bytes of data instead of {expected} ({received}). If each of its addresses holds 32 bits, turn on “32-bit values take one address” (four-byte-addresses=on).</source>
        <translation>站号 {unit} 有应答，但数据为 {got} 字节，而不是 {expected} 字节（{received}）。如果它的每个地址存放 32 位数据，请开启“32 位数值只占一个地址”（four-byte-addresses=on）。</translation>
    </message>
    <message>
        <source>A reply came from unit {unit}, but it reads {received}, and should begin with {expected}. The device may have used another address or value.</source>
        <translation>站号 {unit} 有应答，但内容为 {received}，而应以 {expected} 开头。设备可能使用了别的地址或数值。</translation>
    </message>
    <message>
        <source>A reply came, but in {got} framing instead of {expected} ({received}). Set the link&apos;s framing to {got}.</source>
        <translation>有应答，但传输模式为 {got}，而不是 {expected}（{received}）。请将链路的传输模式设为 {got}。</translation>
    </message>
    <message>
        <source>The reply from unit {unit} broke off after {got} of {expected} bytes ({received}). Check the wiring, and that the device can send as many items as were asked for.</source>
        <translation>站号 {unit} 的应答应有 {expected} 字节，只收到 {got} 字节就中断了（{received}）。请检查接线，并确认设备能一次发送所请求的数量。</translation>
    </message>
    <message>
        <source>The reply from unit {unit} failed its checksum ({received}). Check parity and termination, and that no two devices share the unit number.</source>
        <translation>站号 {unit} 的应答校验失败（{received}）。请检查校验位和终端电阻，并确认没有两台设备使用同一站号。</translation>
    </message>
    <message>
        <source>Bytes came when unit {unit} was asked, but they are no Modbus frame ({received}). Check the port, the framing and, on a serial line, baud rate and parity.</source>
        <translation>询问站号 {unit} 时收到了数据，但不是 Modbus 帧（{received}）。请检查端口和传输模式；串行线路还需检查波特率和校验位。</translation>
    </message>
    <message>
        <source>Unit {unit} was asked, but only a reply to an earlier request came ({received}). Lengthen the time-out.</source>
        <translation>询问站号 {unit} 时，只收到对较早请求的应答（{received}）。请延长超时时间。</translation>
    </message>
    <message>
        <source>No reply from unit {unit}: only the request itself came back ({received}), as it does from an adapter that hears itself. Check the device&apos;s power and wiring, the unit number, baud rate and parity.</source>
        <translation>站号 {unit} 无应答：只收到请求本身（{received}），这是适配器的回显。请检查设备的电源和接线，以及站号、波特率和校验位。</translation>
    </message>
    <message>
        <source>{link} accepted the connection, but closed it at the first request. It may need a “Pause after connecting” (connect-delay={delay}), expect another framing, or have no connection to spare.</source>
        <translation>{link} 接受了连接，但收到第一个请求就断开了。它可能需要“连接后等待”（connect-delay={delay}），也可能使用别的传输模式，或连接数已满。</translation>
    </message>
</context>
</TS>
