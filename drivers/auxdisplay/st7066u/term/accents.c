// SPDX-License-Identifier: GPL-2.0
/*
 * The table here has every Latin, Greek and Cyrillic letter that Unicode decomposes,
 * and the voiced katakana. Where Unicode lets two accents come in either order, it has
 * both orders. It also has Ҫ, which Unicode does not decompose but which looks like С
 * with a cedilla.
 */

#include "accents.h"
#include "wide.h"

/* The combining character for each accent. */
static const u16 st7066u_marks[ST7066U_ACCENTS] = {
	[ST7066U_DOT_BELOW] = 0x0323,
	[ST7066U_YPOGEGRAMMENI] = 0x0345,
	[ST7066U_GRAVE] = 0x0300,
	[ST7066U_ACUTE] = 0x0301,
	[ST7066U_CIRCUMFLEX] = 0x0302,
	[ST7066U_TILDE] = 0x0303,
	[ST7066U_MACRON] = 0x0304,
	[ST7066U_BREVE] = 0x0306,
	[ST7066U_DOT] = 0x0307,
	[ST7066U_DIAERESIS] = 0x0308,
	[ST7066U_HOOK] = 0x0309,
	[ST7066U_RING] = 0x030a,
	[ST7066U_DOUBLE_ACUTE] = 0x030b,
	[ST7066U_CARON] = 0x030c,
	[ST7066U_DOUBLE_GRAVE] = 0x030f,
	[ST7066U_INVERTED_BREVE] = 0x0311,
	[ST7066U_PERISPOMENI] = 0x0342,
	[ST7066U_PSILI] = 0x0313,
	[ST7066U_DASIA] = 0x0314,
	[ST7066U_DIAERESIS_BELOW] = 0x0324,
	[ST7066U_RING_BELOW] = 0x0325,
	[ST7066U_COMMA] = 0x0326,
	[ST7066U_CEDILLA] = 0x0327,
	[ST7066U_OGONEK] = 0x0328,
	[ST7066U_CIRCUMFLEX_BELOW] = 0x032d,
	[ST7066U_BREVE_BELOW] = 0x032e,
	[ST7066U_TILDE_BELOW] = 0x0330,
	[ST7066U_MACRON_BELOW] = 0x0331,
	[ST7066U_HORN] = 0x031b,
	[ST7066U_VOICED] = 0x3099,
	[ST7066U_SEMI_VOICED] = 0x309a,
};

/*
 * Each letter in @plain, with @accent added, gives the letter at the same index in
 * @accented. The rows are in the order of enum st7066u_accent, and a long list takes
 * several rows.
 */
static const struct st7066u_accent_row {
	enum st7066u_accent accent;
	const u16 *plain;
	const u16 *accented;
} st7066u_accents[] = {
	{ ST7066U_DOT_BELOW,
	  L"ABDEHIKLMNORSTUVWYZabdehik",
	  L"ẠḄḌẸḤỊḲḶṂṆỌṚṢṬỤṾẈỴẒạḅḍẹḥịḳ" },
	{ ST7066U_DOT_BELOW,
	  L"lmnorstuvwyzÂÊÔâêôĂăƠơƯưṠṡ",
	  L"ḷṃṇọṛṣṭụṿẉỵẓẬỆỘậệộẶặỢợỰựṨṩ" },
	{ ST7066U_YPOGEGRAMMENI,
	  L"ΑΗΩάήαηωώἀἁἂἃἄἅἆἇἈἉἊἋἌἍἎἏἠ",
	  L"ᾼῌῼᾴῄᾳῃῳῴᾀᾁᾂᾃᾄᾅᾆᾇᾈᾉᾊᾋᾌᾍᾎᾏᾐ" },
	{ ST7066U_YPOGEGRAMMENI,
	  L"ἡἢἣἤἥἦἧἨἩἪἫἬἭἮἯὠὡὢὣὤὥὦὧὨὩὪ",
	  L"ᾑᾒᾓᾔᾕᾖᾗᾘᾙᾚᾛᾜᾝᾞᾟᾠᾡᾢᾣᾤᾥᾦᾧᾨᾩᾪ" },
	{ ST7066U_YPOGEGRAMMENI,
	  L"ὫὬὭὮὯὰὴὼᾶῆῶ",
	  L"ᾫᾬᾭᾮᾯᾲῂῲᾷῇῷ" },
	{ ST7066U_GRAVE,
	  L"AEINOUWYaeinouwyÂÊÔÜâêôüĂă",
	  L"ÀÈÌǸÒÙẀỲàèìǹòùẁỳẦỀỒǛầềồǜẰằ" },
	{ ST7066U_GRAVE,
	  L"ĒēŌōƠơƯưΑΕΗΙΟΥΩαεηιουωϊϋЕИ",
	  L"ḔḕṐṑỜờỪừᾺῈῊῚῸῪῺὰὲὴὶὸὺὼῒῢЀЍ" },
	{ ST7066U_GRAVE,
	  L"еиἀἁἈἉἐἑἘἙἠἡἨἩἰἱἸἹὀὁὈὉὐὑὙὠ",
	  L"ѐѝἂἃἊἋἒἓἚἛἢἣἪἫἲἳἺἻὂὃὊὋὒὓὛὢ" },
	{ ST7066U_GRAVE,
	  L"ὡὨὩᾀᾁᾈᾉᾐᾑᾘᾙᾠᾡᾨᾩᾳῃῳ",
	  L"ὣὪὫᾂᾃᾊᾋᾒᾓᾚᾛᾢᾣᾪᾫᾲῂῲ" },
	{ ST7066U_ACUTE,
	  L"ACEGIKLMNOPRSUWYZacegiklmn",
	  L"ÁĆÉǴÍḰĹḾŃÓṔŔŚÚẂÝŹáćéǵíḱĺḿń" },
	{ ST7066U_ACUTE,
	  L"oprsuwyzÂÅÆÇÊÏÔÕØÜâåæçêïôõ",
	  L"óṕŕśúẃýźẤǺǼḈẾḮỐṌǾǗấǻǽḉếḯốṍ" },
	{ ST7066U_ACUTE,
	  L"øüĂăĒēŌōŨũƠơƯưΑΕΗΙΟΥΩαεηιο",
	  L"ǿǘẮắḖḗṒṓṸṹỚớỨứΆΈΉΊΌΎΏάέήίό" },
	{ ST7066U_ACUTE,
	  L"υωϊϋϒГКгкἀἁἈἉἐἑἘἙἠἡἨἩἰἱἸἹὀ",
	  L"ύώΐΰϓЃЌѓќἄἅἌἍἔἕἜἝἤἥἬἭἴἵἼἽὄ" },
	{ ST7066U_ACUTE,
	  L"ὁὈὉὐὑὙὠὡὨὩᾀᾁᾈᾉᾐᾑᾘᾙᾠᾡᾨᾩᾳῃῳ",
	  L"ὅὌὍὔὕὝὤὥὬὭᾄᾅᾌᾍᾔᾕᾜᾝᾤᾥᾬᾭᾴῄῴ" },
	{ ST7066U_CIRCUMFLEX,
	  L"ACEGHIJOSUWYZaceghijosuwyz",
	  L"ÂĈÊĜĤÎĴÔŜÛŴŶẐâĉêĝĥîĵôŝûŵŷẑ" },
	{ ST7066U_CIRCUMFLEX, L"ẠạẸẹỌọ", L"ẬậỆệỘộ" },
	{ ST7066U_TILDE,
	  L"AEINOUVYaeinouvyÂÊÔâêôĂăƠơ",
	  L"ÃẼĨÑÕŨṼỸãẽĩñõũṽỹẪỄỖẫễỗẴẵỠỡ" },
	{ ST7066U_TILDE, L"Ưư", L"Ữữ" },
	{ ST7066U_MACRON,
	  L"AEGIOUYaegiouyÄÆÕÖÜäæõöüǪǫ",
	  L"ĀĒḠĪŌŪȲāēḡīōūȳǞǢȬȪǕǟǣȭȫǖǬǭ" },
	{ ST7066U_MACRON,
	  L"ȦȧȮȯΑΙΥαιυИУиуḶḷṚṛ",
	  L"ǠǡȰȱᾹῙῩᾱῑῡӢӮӣӯḸḹṜṝ" },
	{ ST7066U_BREVE,
	  L"AEGIOUaegiouȨȩΑΙΥαιυАЕЖИУа",
	  L"ĂĔĞĬŎŬăĕğĭŏŭḜḝᾸῘῨᾰῐῠӐӖӁЙЎӑ" },
	{ ST7066U_BREVE, L"ежиуẠạ", L"ӗӂйўẶặ" },
	{ ST7066U_DOT,
	  L"ABCDEFGHIMNOPRSTWXYZabcdef",
	  L"ȦḂĊḊĖḞĠḢİṀṄȮṖṘṠṪẆẊẎŻȧḃċḋėḟ" },
	{ ST7066U_DOT,
	  L"ghmnoprstwxyzŚśŠšſṢṣ",
	  L"ġḣṁṅȯṗṙṡṫẇẋẏżṤṥṦṧẛṨṩ" },
	{ ST7066U_DIAERESIS,
	  L"AEHIOUWXYaehiotuwxyÕõŪūΙΥι",
	  L"ÄËḦÏÖÜẄẌŸäëḧïöẗüẅẍÿṎṏṺṻΪΫϊ" },
	{ ST7066U_DIAERESIS,
	  L"υϒІАЕЖЗИОУЧЫЭаежзиоучыэіӘә",
	  L"ϋϔЇӒЁӜӞӤӦӰӴӸӬӓёӝӟӥӧӱӵӹӭїӚӛ" },
	{ ST7066U_DIAERESIS, L"Өө", L"Ӫӫ" },
	{ ST7066U_HOOK,
	  L"AEIOUYaeiouyÂÊÔâêôĂăƠơƯư",
	  L"ẢẺỈỎỦỶảẻỉỏủỷẨỂỔẩểổẲẳỞởỬử" },
	{ ST7066U_RING, L"AUauwy", L"ÅŮåůẘẙ" },
	{ ST7066U_DOUBLE_ACUTE, L"OUouУу", L"ŐŰőűӲӳ" },
	{ ST7066U_CARON,
	  L"ACDEGHIKLNORSTUZacdeghijkl",
	  L"ǍČĎĚǦȞǏǨĽŇǑŘŠŤǓŽǎčďěǧȟǐǰǩľ" },
	{ ST7066U_CARON, L"norstuzÜüƷʒ", L"ňǒřšťǔžǙǚǮǯ" },
	{ ST7066U_DOUBLE_GRAVE, L"AEIORUaeioruѴѵ", L"ȀȄȈȌȐȔȁȅȉȍȑȕѶѷ" },
	{ ST7066U_INVERTED_BREVE, L"AEIORUaeioru", L"ȂȆȊȎȒȖȃȇȋȏȓȗ" },
	{ ST7066U_PERISPOMENI,
	  L"αηιυωϊϋἀἁἈἉἠἡἨἩἰἱἸἹὐὑὙὠὡὨὩ",
	  L"ᾶῆῖῦῶῗῧἆἇἎἏἦἧἮἯἶἷἾἿὖὗὟὦὧὮὯ" },
	{ ST7066U_PERISPOMENI,
	  L"ᾀᾁᾈᾉᾐᾑᾘᾙᾠᾡᾨᾩᾳῃῳ",
	  L"ᾆᾇᾎᾏᾖᾗᾞᾟᾦᾧᾮᾯᾷῇῷ" },
	{ ST7066U_PSILI,
	  L"ΑΕΗΙΟΩαεηιορυωᾳᾼῃῌῳῼ",
	  L"ἈἘἨἸὈὨἀἐἠἰὀῤὐὠᾀᾈᾐᾘᾠᾨ" },
	{ ST7066U_DASIA,
	  L"ΑΕΗΙΟΡΥΩαεηιορυωᾳᾼῃῌῳῼ",
	  L"ἉἙἩἹὉῬὙὩἁἑἡἱὁῥὑὡᾁᾉᾑᾙᾡᾩ" },
	{ ST7066U_DIAERESIS_BELOW, L"Uu", L"Ṳṳ" },
	{ ST7066U_RING_BELOW, L"Aa", L"Ḁḁ" },
	{ ST7066U_COMMA, L"STst", L"ȘȚșț" },
	{ ST7066U_CEDILLA,
	  L"CDEGHKLNRSTcdeghklnrstĆćĔĕ",
	  L"ÇḐȨĢḨĶĻŅŖŞŢçḑȩģḩķļņŗşţḈḉḜḝ" },
	{ ST7066U_CEDILLA, L"Сс", L"Ҫҫ" },
	{ ST7066U_OGONEK, L"AEIOUaeiouŌō", L"ĄĘĮǪŲąęįǫųǬǭ" },
	{ ST7066U_CIRCUMFLEX_BELOW, L"DELNTUdelntu", L"ḒḘḼṊṰṶḓḙḽṋṱṷ" },
	{ ST7066U_BREVE_BELOW, L"Hh", L"Ḫḫ" },
	{ ST7066U_TILDE_BELOW, L"EIUeiu", L"ḚḬṴḛḭṵ" },
	{ ST7066U_MACRON_BELOW,
	  L"BDKLNRTZbdhklnrtz",
	  L"ḆḎḴḺṈṞṮẔḇḏẖḵḻṉṟṯẕ" },
	{ ST7066U_HORN,
	  L"OUouÒÓÕÙÚòóõùúŨũỌọỎỏỤụỦủ",
	  L"ƠƯơưỜỚỠỪỨờớỡừứỮữỢợỞởỰựỬử" },
	{ ST7066U_VOICED,
	  L"カキクケコサシスセソタチツテトハヒフヘホウ",
	  L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴ" },
	{ ST7066U_SEMI_VOICED, L"ハヒフヘホ", L"パピプペポ" },
	{ ST7066U_NO_ACCENT,
	  L"ʹάέήίόύώΆιΈΉΐΊ",
	  L"\x0374\x1f71\x1f73\x1f75\x1f77\x1f79\x1f7b\x1f7d\x1fbb\x1fbe\x1fc9\x1fcb\x1fd3\x1fdb" },
	{ ST7066U_NO_ACCENT, L"ΰΎΌΏ", L"\x1fe3\x1feb\x1ff9\x1ffb" },
	{ ST7066U_VARIANT,
	  L"DDdLLlNNnDDdhjrwylsxβθΥφπκ",
	  L"ǄǅǆǇǈǉǊǋǌǱǲǳʰʲʳʷʸˡˢˣϐϑϒϕϖϰ" },
	{ ST7066U_VARIANT,
	  L"ρςΘεΣAÆBDEGHIJKLMNOPRTUWab",
	  L"ϱϲϴϵϹᴬᴭᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁᵂᵃᵇ" },
	{ ST7066U_VARIANT,
	  L"degkmŋoptuvβγδφχiruvβγρφχн",
	  L"ᵈᵉᵍᵏᵐᵑᵒᵖᵗᵘᵛᵝᵞᵟᵠᵡᵢᵣᵤᵥᵦᵧᵨᵩᵪᵸ" },
	{ ST7066U_VARIANT,
	  L"cðfzθainaeoxhklmnpstjVъьCF",
	  L"ᶜᶞᶠᶻᶿẚⁱⁿₐₑₒₓₕₖₗₘₙₚₛₜⱼⱽꚜꚝꟲꟳ" },
	{ ST7066U_VARIANT, L"QĦœfffffss", L"ꟴꟸꟹﬀﬁﬂﬃﬄﬅﬆ" },
	{ }
};

u32 st7066u_accent_compose(u32 base, u32 mark)
{
	for (const struct st7066u_accent_row *row = st7066u_accents; row->plain; row++) {
		int i;

		if (st7066u_marks[row->accent] != mark)
			continue;
		i = st7066u_wide_index(row->plain, base);
		if (i >= 0)
			return row->accented[i];
	}
	return base;
}

u32 st7066u_accent_decompose(u32 c, enum st7066u_accent *accent)
{
	if (c < 0x80)
		return 0;

	for (const struct st7066u_accent_row *row = st7066u_accents; row->plain; row++) {
		int i = st7066u_wide_index(row->accented, c);

		if (i >= 0) {
			*accent = row->accent;
			return row->plain[i];
		}
	}
	return 0;
}
