<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>“{value}” is no list of units. Write them as 1-32, 247, each from 0 to 255.</source>
        <translation>“{value}”不是有效的站号列表。请写成 1-32, 247 的形式，每个站号为 0 至 255。</translation>
    </message>
    <message>
        <source>“{value}” is no address range. Write it as 192.168.1.10-50 or 192.168.1.0/24.</source>
        <translation>“{value}”不是有效的地址范围。请写成 192.168.1.10-50 或 192.168.1.0/24 的形式。</translation>
    </message>
    <message>
        <source>One search covers at most {limit} addresses.</source>
        <translation>一次最多搜索 {limit} 个地址。</translation>
    </message>
    <message>
        <source>The project uses {link} with other settings, and all devices on one line must share them. Change the device&apos;s settings, or the link&apos;s.</source>
        <translation>项目中的 {link} 使用了不同的通信参数，而同一线路上的设备必须一致。请修改设备或链路的参数。</translation>
    </message>
    <message>
        <source>This device does not answer like the type “{type}”. {cause} It looks like “{like}”. Check its type, unit and link.</source>
        <translation>此设备的应答不像“{type}”。{cause}它看起来是“{like}”。请检查类型、站号和链路。</translation>
    </message>
    <message>
        <source>This device does not answer like the type “{type}”. {cause} It looks like no other known type. Check its type, unit and link.</source>
        <translation>此设备的应答不像“{type}”。{cause}它也不像其他任何已知类型。请检查类型、站号和链路。</translation>
    </message>
    <message>
        <source>{point} reads {value}, which does not fit.</source>
        <translation>{point} 的读数为 {value}，与该类型不符。</translation>
    </message>
    <message>
        <source>It gives no valid {point}.</source>
        <translation>读不到有效的 {point}。</translation>
    </message>
    <message>
        <source>The link is not open at the moment.</source>
        <translation>链路当前未打开。</translation>
    </message>
    <message>
        <source>{cause} If the type is right, confirm that on the device&apos;s page.</source>
        <translation>{cause}如果类型无误，请在该设备的页面上确认。</translation>
    </message>
    <message>
        <source>“{name}” has unit {unit} on this link too, so both names reach the same device. Correct or remove one of them.</source>
        <translation>“{name}”在此链路上的站号也是 {unit}，两个名称指向同一台设备。请更正或移除其中一个。</translation>
    </message>
    <message>
        <source>Unit {unit} answers {percent} % of the requests twice. Two devices may share this unit, and a write would reach both. Else a second master is asking it.</source>
        <translation>站号 {unit} 对 {percent} % 的请求应答了两次。可能有两台设备使用此站号，写入会同时到达两台；也可能另有主站在访问它。</translation>
    </message>
    <message>
        <source>{percent} % of the replies from unit {unit} are damaged. Two devices may share this unit, and a write would reach both. Else check its baud rate, parity and cable.</source>
        <translation>站号 {unit} 有 {percent} % 的应答损坏。可能有两台设备使用此站号，写入会同时到达两台；否则请检查其波特率、校验和电缆。</translation>
    </message>
    <message>
        <source>Something answered unit {unit} on {link}, but not validly. {cause}</source>
        <translation>{link} 上有设备应答了站号 {unit}，但应答无效。{cause}</translation>
    </message>
    <message>
        <source>{link} is disconnected: nothing is read, recorded or watched for alarms.</source>
        <translation>{link} 已断开：不读取、不记录，也不监视报警。</translation>
    </message>
    <message>
        <source>{link} is already the link of {name}. Give that link another port or address first.</source>
        <translation>{link} 已是 {name} 的链路。请先为那条链路改用其他串口或地址。</translation>
    </message>
    <message>
        <source>The link already has a device at each of these units.</source>
        <translation>此链路的这些站号上都已有设备。</translation>
    </message>
</context>
<context>
    <name>ScanText</name>
    <message>
        <source>Trying %1, unit %2.</source>
        <translation>正在尝试 %1，站号 %2。</translation>
    </message>
    <message>
        <source>About %1 s left.</source>
        <translation>约剩 %1 秒。</translation>
    </message>
    <message>
        <source>About %1 min left.</source>
        <translation>约剩 %1 分钟。</translation>
    </message>
    <message>
        <source>These units answer too, and are listed once their type is known: %1.</source>
        <translation>以下站号也有应答，识别出类型后即会列出：%1。</translation>
    </message>
</context>
<context>
    <name>ScanVerb</name>
    <message>
        <source>--sweep goes with --serial.</source>
        <translation>--sweep 需与 --serial 一起使用。</translation>
    </message>
    <message>
        <source>%1 · unit %2: %3 (--device %4)</source>
        <translation>%1 · 站号 %2：%3（--device %4）</translation>
    </message>
    <message>
        <source>No device answered.</source>
        <translation>没有设备应答。</translation>
    </message>
    <message>
        <source>The units to try, such as 1-32,247. Default: 1-32.</source>
        <translation>要尝试的站号，例如 1-32,247。默认 1-32。</translation>
    </message>
    <message>
        <source>Try every usual baud rate and format that is not given, the likeliest first.</source>
        <translation>对未指定的波特率和数据格式，按可能性从高到低逐一尝试常用值。</translation>
    </message>
    <message>
        <source>Leave each port or host at its first device.</source>
        <translation>每个串口或主机找到第一台设备后即停止。</translation>
    </message>
    <message>
        <source>Find devices, by reading only. --tcp also takes a range, such as 192.168.1.10-50.</source>
        <translation>以只读方式查找设备。--tcp 也可以是地址范围，例如 192.168.1.10-50。</translation>
    </message>
    <message>
        <source>The scan starts in 3 seconds. Ctrl+C stops it before anything is sent.</source>
        <translation>扫描将在 3 秒后开始。按 Ctrl+C 可在发送前停止。</translation>
    </message>
</context>
<context>
    <name>panelside::FindDialog</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>查找设备</translation>
    </message>
    <message>
        <source>Devices found</source>
        <translation>找到的设备</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>链路</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>站号</translation>
    </message>
    <message>
        <source>Likely type</source>
        <translation>可能的类型</translation>
    </message>
    <message>
        <source>A search only reads. The project&apos;s own devices on the chosen serial port are not polled meanwhile.</source>
        <translation>搜索只进行读取。搜索期间，项目中位于所选串口上的设备暂停轮询。</translation>
    </message>
    <message>
        <source>Searching, the likeliest settings first. You can stop as soon as your device is listed.</source>
        <translation>正在搜索，最常用的参数优先。看到要找的设备后即可停止。</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>搜索(&amp;S)</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加 %1</translation>
    </message>
    <message>
        <source>In the project</source>
        <translation>已在项目中</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Stopped. Devices found: %1.</source>
        <translation>已停止。找到 %1 台设备。</translation>
    </message>
    <message>
        <source>Done. Devices found: %1.</source>
        <translation>搜索完成。找到 %1 台设备。</translation>
    </message>
    <message>
        <source>Nothing answered. Check the power and the wiring (try swapping A and B) or the address range, then try more units or a longer time-out.</source>
        <translation>没有设备应答。请检查电源和接线（可尝试对调 A、B）或地址范围，再尝试更多站号或更长的超时时间。</translation>
    </message>
    <message>
        <source>&amp;Find devices…</source>
        <translation>查找设备(&amp;F)…</translation>
    </message>
    <message>
        <source>Search a serial port or a range of network addresses.</source>
        <translation>搜索串口或一段网络地址。</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>仅监听</translation>
    </message>
    <message>
        <source>Send anyway</source>
        <translation>仍然发送</translation>
    </message>
    <message>
        <source>Listening for the baud rate, and then for the units that answer. Nothing is sent.</source>
        <translation>正在通过监听确定波特率，然后查找有应答的站号。不发送任何数据。</translation>
    </message>
    <message>
        <source>The other master was heard, but no device answered it.</source>
        <translation>监听到了主站，但没有设备应答它。</translation>
    </message>
    <message>
        <source>Add &amp;all</source>
        <translation>全部添加(&amp;A)</translation>
    </message>
    <message>
        <source>add the devices found</source>
        <translation>添加找到的设备</translation>
    </message>
    <message>
        <source>Not added: unit %1.</source>
        <translation>未添加：站号 %1。</translation>
    </message>
</context>
<context>
    <name>panelside::ScanForm</name>
    <message>
        <source>Where to search</source>
        <translation>搜索位置</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>校验</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>地址范围</translation>
    </message>
    <message>
        <source>Gateways: find every unit</source>
        <translation>网关：查找全部站号</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>站号</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>传输模式</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Try all</source>
        <translation>全部尝试</translation>
    </message>
    <message>
        <source>such as 192.168.1.10-50</source>
        <translation>例如 192.168.1.10-50</translation>
    </message>
    <message>
        <source>Otherwise the search leaves an address at its first answer, since many devices answer to any unit.</source>
        <translation>不勾选时，每个地址收到第一个应答后即不再尝试，因为许多设备对任何站号都会应答。</translation>
    </message>
    <message>
        <source>Listen only: an HMI or PLC is the master of this line</source>
        <translation>仅监听：此线路的主站是触摸屏或 PLC</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>仅监听</translation>
    </message>
    <message>
        <source>Port number</source>
        <translation>端口号</translation>
    </message>
    <message>
        <source>UDP instead of TCP</source>
        <translation>使用 UDP 而非 TCP</translation>
    </message>
</context>
</TS>
