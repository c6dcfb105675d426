<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Errors</name>
    <message>
        <source>Nothing answers on this line. Check the wiring (try swapping A and B), the port, baud rate and parity, and the unit numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection opens, but nothing answers. Check the unit number and the framing: a transparent serial server needs RTU.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes come back, but never a valid frame. Check baud rate, parity and the A and B wires, and that no two devices share a unit number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes come back, but never a valid frame. Check the framing, the TCP port, and a serial server&apos;s own baud rate and parity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter hears its own requests. Panelside allows for that; other programs may need the echo switched off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frames arrive that nobody here asked for. Look for a second master, such as a touch panel, or two devices with one unit number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection keeps dropping. Check the cable or the USB plug, and whether the device limits the number of clients.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{percent} % of the replies are damaged. Check parity and stop bits, the 120 Ω termination at both ends, shield and ground, and that no two devices share a unit number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The link is busy {percent} % of the time, so values may come less often than asked. Use longer trend periods or a higher baud rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit {unit} never answers, while others do. Check its power, its wiring, its unit number, baud rate and parity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{percent} % of the replies from unit {unit} are damaged, while others are clean. Two devices may share this unit number; else check its parity and its branch of the cable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit {unit} answers close to or after the time-out of {timeout} ms. Try {suggested} ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{percent} % of the requests to unit {unit} get no reply in time. Look for a loose contact, or try a longer time-out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gateway answers, but cannot reach unit {unit}. Check the line behind it, its serial settings and the unit number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit {unit} answers {percent} % of the requests with “busy”. Poll it less often.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit {unit} refuses {percent} % of the requests. Check its device type, and whether the register list counts from 0 or from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each byte as two hexadecimal digits, such as 03 00 04 00 01.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The checksum is {found}, but these bytes need {expected}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is no RTU, ASCII or TCP frame, and no standard PDU. Check that it is complete.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PduText</name>
    <message>
        <source>file %1 from record %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, raw: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>function %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>write %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>exception %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>acknowledged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reply to function %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TrafficText</name>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Our own request, heard back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>→ Request</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>← Reply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>← Echo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>← Discarded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>× Failed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>panelside::DecodeDialog</name>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decode frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste RTU, ASCII or TCP frames, one a line, each reply below its request.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>设备(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>reply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>request</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDU, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2, unit %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first %1 lines are decoded.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>panelside::FrameList</name>
    <message>
        <source>Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pro&amp;blems only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Filter by name, value or bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As &amp;text…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For &amp;Wireshark (pcap)…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All links</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the frames to copy first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capture files (*.pcap)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved to %1. Rows: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>panelside::HealthView</name>
    <message>
        <source>Health in the last minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of tries that the device itself answered, exceptions included</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean time from the start of a request to the end of its reply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of time in which a request waited for its reply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · unit %2</source>
        <translation>%1 · 站号 %2</translation>
    </message>
    <message>
        <source>Longest: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pattern of faults in the last minute.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No replies yet. Add a device, and its traffic appears here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>panelside::MonitorPage</name>
    <message>
        <source>&amp;Send request…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dec&amp;ode frame…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bus monitor</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>panelside::RawRequestDialog</name>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Request</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send request</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · unit %2</source>
        <translation>%1 · 站号 %2</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>设备(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Request</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Review and &amp;send…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The function code and its data in hex, without unit number and checksum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send this to %1?

%2
%3

It may change the device. It is sent once and logged, but not read back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the reply…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device may have carried it out all the same.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
