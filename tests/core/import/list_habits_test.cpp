#include "core/import/device_evidence.h"
#include "core/import/list_profile.h"
#include "core/import/user_profiles.h"
#include "tests/support/list_rows.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"

using namespace panelside;

class ListHabitsTest : public QObject {
    Q_OBJECT

    static std::string rows(const std::string& text, const import::Answers& answers = {},
                            bool keepsReleased = false) {
        return test::listRows(
            import::readRegisterList({.text = text}, {.answers = answers, .keepsReleased = keepsReleased}));
    }

    static Point pointAt(const std::string& text, std::size_t row) {
        const auto list = import::readRegisterList({.text = text}).value();
        import::readUserProfile(import::profileOfList(list, "list")).value();
        return list.rows.at(row).point.value();
    }

private slots:
    void headersInOtherLanguages() {
        for (const std::string header :
             {"Bezeichnung;Registeradresse;Datentyp;Faktor;Einheit;Zugriff",
              "Nome;Indirizzo;Tipo dato;Fattore;U.M.;Accesso",
              "测点名称;寄存器地址;数据类型;乘系数;单位;读写", "Имя;Адрес;Тип;Множитель;Единица;Доступ"}) {
            QCOMPARE(rows(header + "\nMain;40001;S16;0,1;V;RW\nAux;40002;U16;1;A;R"),
                     "hr:0:i16*0.1 rw, hr:1:u16");
        }
    }

    void columnsByTheirCellsAlone() {
        QCOMPARE(
            rows(
                "Qq;Kde;Co;Jak;Kolik;Smí\n1;40001;Kotel;S16;0,1;RW\n2;40002;Venku;S16;0,1;R\n3;40005;Tlak;U16;0,01;R\n4;40006;Stav;U16;1;R"),
            "hr:0:i16*0.1 rw, hr:1:i16*0.1, hr:4:u16*0.01, hr:5:u16, ?scale=multiply");
        QCOMPARE(rows("Level,1,40001\nSpeed,2,40002", {{"column.2", "unused"}}), "hr:0:u16, hr:1:u16");
        QCOMPARE(rows("Level,1", {{"column.3", "unit"}}), "import.unknown-question");
        QCOMPARE(rows("Level,1", {{"scale", "half"}}), "import.bad-answer");
    }

    void aSecondAddressProvesTheFirst() {
        QCOMPARE(rows("Name,Register,PLC address\na,7,30008\nb,9,40010"), "ir:7:u16, hr:9:u16");
        QCOMPARE(rows("Name,Address,Address (hex)\na,31211,04BA\nb,42050,0801"), "ir:1210:u16, hr:2049:u16");
        QCOMPARE(rows("Name,Address,,Table\n,Dec,Hex,\na,17,0010,hr\nb,18,0011,hr"), "hr:16:u16, hr:17:u16");
    }

    void scalesCombineOnce() {
        const std::string head = "Name,Address,Type,Scale,Divisor,Unit\n";
        QCOMPARE(rows(head + "a,40001,u16,1,10,V\nb,40002,u16,0.1,,0.1V\nc,40003,u16,0.01,,0.1V"),
                 "hr:0:u16*0.1, hr:1:u16*0.1, two-scales@4");
        QCOMPARE(rows(head + "a,40001,u16,10,,0.1V\nb,40002,u16,100,,V"), "hr:0:u16*0.1, hr:1:u16*0.01");
        QCOMPARE(rows(head + "a,40001,u16,-1,,V\nb,40002,u16,0,,V"), "hr:0:u16*0.1, hr:1:u16, ?scale=power");
    }

    void stepsInTextsAreAskedAbout() {
        QCOMPARE(
            rows(
                "Name;Address;Type;Remark\nAir (x10);40001;i16\nb;40002;u16;in 0,01 bar\nc;40003;u16;0~500 (0.0~50.0)\nd;40004;u16;0.1-5 or 1/2"),
            "hr:0:i16*0.1, hr:1:u16*0.01, hr:2:u16*0.1 0..50, hr:3:u16, ?scale.remarks=apply");
        QCOMPARE(rows("Name,Address,Type,Unit\na,40001,u16,100\nb,40002,u16,10"),
                 "hr:0:u16*0.01, hr:1:u16*0.1, ?scale=divide");
    }

    void aScaleInWordsLeavesThePlainRegister() {
        QCOMPARE(
            rows(
                "Name,Address,Device scales by,Editable (HMI)\na,40001,E1,yes\nb,40002,tenfold,no\nc,40003,no,no"),
            "hr:0:u16*0.1 rw, hr:1:u16, hr:2:u16, ?scale=divide");
    }

    void mapKeepsTheReleasedReading() {
        const std::string tail = "\na,40001,u16,10,V\nb,40002,u16,100,A";
        QCOMPARE(rows("Name,Address,Type,Scale,Unit" + tail, {}, true),
                 "hr:0:u16*10, hr:1:u16*100, ?scale=multiply");
        QCOMPARE(rows("Name,Address,Type,Gain,Unit" + tail, {}, true),
                 "hr:0:u16*0.1, hr:1:u16*0.01, ?scale=divide");
        QCOMPARE(rows("Name,Address,Table\na,40001,holding", {}, true), "hr:40001:u16, ?addresses=wire");
        const auto list = import::readRegisterList({.text = "Name,Address,Note\na,40001,0=Off 1=On"},
                                                   {.keepsReleased = true});
        QVERIFY(list->rows[0].point->choices.empty());
    }

    void widthsByStrideAndByPairs() {
        QCOMPARE(rows("Name,Address\na,40001\nb,40003\nc,40005", {{"order", "ABCD"}}),
                 "hr:0:f32, hr:2:f32, hr:4:f32, ?type.none-2=f32");
        QCOMPARE(rows("Name,Address,Unit\nEnergy L,40001,\nEnergy H,40002,0.1kWh"),
                 "hr:0:u32:CDAB*0.1, second-word@3, ?type.pair=u32");
        QCOMPARE(rows("Name,Address,Type,Bytes\na,40001,int,4\nb,40003,int,2", {{"order", "CDAB"}}),
                 "hr:0:i32:CDAB, hr:2:i16");
        QCOMPARE(rows("Name,Registers,Type\na,40001 - 40002,u16\nb,40003,BIT07", {{"order", "ABCD"}}),
                 "hr:0:u32, hr:2.7:bool, ?type.u16-2=u32");
        QCOMPARE(rows("Name,Address,Type\na,40001/0x0000,bool (bit 2)"), "hr:0.2:bool");
        QCOMPARE(rows("Name,Address,Type\na,40001,float swapped"), "hr:0:f32:CDAB, ?order.swapped=CDAB");
    }

    void sectionsGiveGroupsAndTables() {
        const std::string text =
            "Name,Address,Type\nInput registers\nLevel,0,u16\nHolding registers\nLevel,0,u16";
        QCOMPARE(rows(text), "heading@2, ir:0:u16, heading@4, hr:0:u16");
        QCOMPARE(pointAt(text, 3).name, "Level (Holding registers)");
    }

    void aFilesNameOnlyLeansToATable() {
        const auto named = [](const char* name) {
            return test::listRows(import::readRegisterList({.name = name, .text = "0;Stop\n1;Away"}));
        };
        QCOMPARE(named("coils"), "coil:0:bool, coil:1:bool, ?addresses=wire+coil");
        QCOMPARE(named("input-registers"), "ir:0:u16, ir:1:u16, ?addresses=wire+input");
    }

    void cellsGiveChoicesBitsAndGaps() {
        const std::string text =
            "Name;Address;Type;Unit;Access;Description;Requires\n"
            "Mode;40001;u16;;RW;Fan (0: Off, 1: Slow, 2: Fast);Key=4711\n"
            "State;40002;u16;;R;Bit0: Running, Bit 3 = Fault\n"
            "Air;40003;i16;°C;R;0x8000 = sensor error\n"
            "Delay;40004;u16;s;RW;0: never, 65535: at once\n"
            "Baud;40005;u16;;RW;0-9600\n"
            "Pump;40006;u16;;R;0 = stopped\n;;;;;1 = running\n"
            "Key;40007;u16;;W\nYear;40008;BCD";
        const auto choices = pointAt(text, 0).choices;
        QCOMPARE(choices.size(), 3);
        QCOMPARE(choices[2].key, "Fast");
        QCOMPARE(pointAt(text, 0).requirement->value, "4711");
        QCOMPARE(pointAt(text, 1).flags.at(1).bit, 3);
        QCOMPARE(pointAt(text, 2).invalid, std::vector<std::uint64_t>{0x8000});
        QVERIFY(pointAt(text, 3).choices.empty() && pointAt(text, 4).choices.empty());
        QCOMPARE(pointAt(text, 5).choices.at(1).key, "running");
        QVERIFY(pointAt(text, 8).isBcd);
    }

    void otherToolsExports() {
        QCOMPARE(
            rows(
                "Tag Name,Address,Data Type,Respect Data Type,Client Access,Scaling,Raw Low,Raw High,Scaled Low,Scaled High\n"
                "a,42001,Word,1,R/W,Linear,4000,20000,0,160\nb,42002.20H,String,1,RO\nc,42020,Word,1,RO,Square Root,0,1,0,1"),
            "hr:2000:u16*0.01+-40 rw, hr:2001:string10, hr:2019:u16");
        QCOMPARE(rows("_address\tname\tunit\ttype\tlen\tfactor\toffset\tformula\trole\n"
                      "40001\ta\tW\tint32sw\t2\t10\t0\t\tvalue\n40003\tb\tV\tfloatle\t2\t0\t0\t\tvalue"),
                 "hr:0:i32:CDAB*10, hr:2:f32:DCBA");
        QCOMPARE(
            rows("device,m,1\npoll,input_register,6,3,BE_LE\nref,a,6,float32,r,V\nref,b,8,int16,r,A,0.1"),
            "ir:6:f32:CDAB, ir:8:i16*0.1");
        QCOMPARE(
            rows(
                "Reference Point Name,Volttron Point Name,Units,Modbus Register,Writable,Point Address\nx,a,F,>f,FALSE,9\ny,b,,BOOL,TRUE,14"),
            "ir:9:f32, coil:14:bool rw");
    }

    void eachAnswerShowsItsEffect() {
        const auto list = import::readRegisterList({.text = "Name,Address,Type,Gain\na,40001,u16,10"});
        const auto& options = list->questions.at(0).options;
        QCOMPARE(options.at(0).examples.at(0).point->scale.toString(), "0.1");
        QCOMPARE(options.at(1).examples.at(0).point->scale.toString(), "10");
    }

    void theDeviceSettlesTheAddressingAndIsOnlyRead() {
        const auto evidenceOf = [](const std::string& text, test::Rig& rig) {
            return import::gatherEvidence(import::readRegisterList({.text = text})->questions, rig.driver())
                .value()
                .at("addresses");
        };
        // It has the registers 128 to 131, and refuses their neighbours.
        test::Rig rig({.type = "dam"});
        QCOMPARE(evidenceOf("Name,Address,Table\na,129,hr\nb,132,hr", rig).proven, "from-1");
        QCOMPARE(evidenceOf("Name,Address,Table\na,128,hr\nb,131,hr", rig).proven, "wire");
        // Both countings are answered, or both refused, so reading proves nothing.
        QVERIFY(!evidenceOf("Name,Address,Table\na,129,hr\nb,130,hr", rig).proven);
        QVERIFY(!evidenceOf("Name,Address,Table\na,128,hr\nb,132,hr", rig).proven);
        QCOMPARE(rig.writesSent(), "");
    }
};

PANELSIDE_TEST(ListHabitsTest)
#include "list_habits_test.moc"
