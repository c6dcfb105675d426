#include "ui/session/clocks/places.h"

namespace panelside {
namespace {

// A zone, and cities in English and Chinese. A long list goes on in the next line. Model-written.
constexpr const char* kPlaces = R"(
Asia/Shanghai|Beijing 北京,Shanghai 上海,Guangzhou 广州,Shenzhen 深圳,Tianjin 天津,Chongqing 重庆,Chengdu 成都
Asia/Shanghai|Wuhan 武汉,Nanjing 南京,Hangzhou 杭州,Suzhou 苏州,Ningbo 宁波,Dongguan 东莞,Foshan 佛山,Xi'an 西安
Asia/Shanghai|Qingdao 青岛,Shenyang 沈阳,Xiamen 厦门,Changsha 长沙,Zhengzhou 郑州,Wuxi 无锡,China 中国
Asia/Hong_Kong|Hong Kong 香港
Asia/Macau|Macau 澳门
Asia/Taipei|Taipei 台北,Taichung 台中,Kaohsiung 高雄
Asia/Tokyo|Tokyo 东京,Osaka 大阪,Nagoya 名古屋
Asia/Seoul|Seoul 首尔,Busan 釜山
Asia/Ulaanbaatar|Ulaanbaatar 乌兰巴托
Asia/Singapore|Singapore 新加坡
Asia/Kuala_Lumpur|Kuala Lumpur 吉隆坡,Penang 槟城
Asia/Bangkok|Bangkok 曼谷
Asia/Ho_Chi_Minh|Ho Chi Minh City 胡志明市,Hanoi 河内
Asia/Phnom_Penh|Phnom Penh 金边
Asia/Vientiane|Vientiane 万象
Asia/Yangon|Yangon 仰光
Asia/Jakarta|Jakarta 雅加达,Surabaya 泗水
Asia/Manila|Manila 马尼拉
Asia/Kolkata|New Delhi 新德里,Delhi 德里,Mumbai 孟买,Kolkata 加尔各答,Chennai 金奈,Bengaluru 班加罗尔
Asia/Dhaka|Dhaka 达卡
Asia/Kathmandu|Kathmandu 加德满都
Asia/Colombo|Colombo 科伦坡
Asia/Karachi|Karachi 卡拉奇,Islamabad 伊斯兰堡,Lahore 拉合尔
Asia/Tashkent|Tashkent 塔什干
Asia/Almaty|Almaty 阿拉木图,Astana 阿斯塔纳
Asia/Tehran|Tehran 德黑兰
Asia/Dubai|Dubai 迪拜,Abu Dhabi 阿布扎比
Asia/Riyadh|Riyadh 利雅得,Jeddah 吉达
Asia/Qatar|Doha 多哈
Asia/Baghdad|Baghdad 巴格达
Asia/Jerusalem|Tel Aviv 特拉维夫,Jerusalem 耶路撒冷
Asia/Yekaterinburg|Yekaterinburg 叶卡捷琳堡
Asia/Novosibirsk|Novosibirsk 新西伯利亚
Asia/Vladivostok|Vladivostok 符拉迪沃斯托克
Europe/London|London 伦敦,Manchester 曼彻斯特
Europe/Dublin|Dublin 都柏林
Europe/Lisbon|Lisbon 里斯本
Europe/Madrid|Madrid 马德里,Barcelona 巴塞罗那
Europe/Paris|Paris 巴黎,Lyon 里昂
Europe/Brussels|Brussels 布鲁塞尔
Europe/Amsterdam|Amsterdam 阿姆斯特丹,Rotterdam 鹿特丹
Europe/Berlin|Berlin 柏林,Munich 慕尼黑,Hamburg 汉堡,Frankfurt 法兰克福,Stuttgart 斯图加特
Europe/Zurich|Zurich 苏黎世,Geneva 日内瓦
Europe/Vienna|Vienna 维也纳
Europe/Rome|Rome 罗马,Milan 米兰,Turin 都灵,Bologna 博洛尼亚
Europe/Copenhagen|Copenhagen 哥本哈根
Europe/Oslo|Oslo 奥斯陆
Europe/Stockholm|Stockholm 斯德哥尔摩
Europe/Helsinki|Helsinki 赫尔辛基
Europe/Warsaw|Warsaw 华沙
Europe/Prague|Prague 布拉格
Europe/Budapest|Budapest 布达佩斯
Europe/Belgrade|Belgrade 贝尔格莱德
Europe/Bucharest|Bucharest 布加勒斯特
Europe/Athens|Athens 雅典
Europe/Istanbul|Istanbul 伊斯坦布尔,Ankara 安卡拉
Europe/Minsk|Minsk 明斯克
Europe/Moscow|Moscow 莫斯科,Saint Petersburg 圣彼得堡
Africa/Cairo|Cairo 开罗
Africa/Algiers|Algiers 阿尔及尔
Africa/Casablanca|Casablanca 卡萨布兰卡
Africa/Lagos|Lagos 拉各斯
Africa/Addis_Ababa|Addis Ababa 亚的斯亚贝巴
Africa/Nairobi|Nairobi 内罗毕
Africa/Johannesburg|Johannesburg 约翰内斯堡,Cape Town 开普敦
America/New_York|New York 纽约,Boston 波士顿,Atlanta 亚特兰大,Miami 迈阿密
America/Detroit|Detroit 底特律
America/Chicago|Chicago 芝加哥,Houston 休斯敦,Dallas 达拉斯
America/Denver|Denver 丹佛
America/Phoenix|Phoenix 凤凰城
America/Los_Angeles|Los Angeles 洛杉矶,San Francisco 旧金山,Seattle 西雅图
America/Toronto|Toronto 多伦多,Montreal 蒙特利尔
America/Vancouver|Vancouver 温哥华
America/Mexico_City|Mexico City 墨西哥城
America/Monterrey|Monterrey 蒙特雷
America/Bogota|Bogota 波哥大
America/Lima|Lima 利马
America/Santiago|Santiago de Chile 智利圣地亚哥
America/Sao_Paulo|Sao Paulo 圣保罗,Rio de Janeiro 里约热内卢
America/Argentina/Buenos_Aires|Buenos Aires 布宜诺斯艾利斯
Australia/Perth|Perth 珀斯
Australia/Adelaide|Adelaide 阿德莱德
Australia/Brisbane|Brisbane 布里斯班
Australia/Sydney|Sydney 悉尼,Canberra 堪培拉
Australia/Melbourne|Melbourne 墨尔本
Pacific/Auckland|Auckland 奥克兰,Wellington 惠灵顿
)";

}  // namespace

const std::vector<ZonePlaces>& zonePlaces() {
    static const std::vector<ZonePlaces> all = [] {
        std::vector<ZonePlaces> zones;
        for (const QString& line : QString::fromUtf8(kPlaces).split('\n', Qt::SkipEmptyParts)) {
            if (const QString zone = line.section('|', 0, 0); zones.empty() || zones.back().zone != zone) {
                zones.push_back({zone});
            }
            for (const QString& city : line.section('|', 1).split(',')) {
                zones.back().english += city.section(' ', 0, -2);
                zones.back().chinese += city.section(' ', -1);
            }
        }
        return zones;
    }();
    return all;
}

}  // namespace panelside
