#include "syntax/accents.hpp"

#include <algorithm>
#include <iterator>
#include <string_view>

namespace gnomon {
namespace {

struct Mark {
  char16_t code;
  // Marks on one letter stand in this order: the canonical combining class.
  unsigned char rank;
  // Each letter, followed by the same letter with the mark.
  std::u16string_view pairs;
};

// The canonical compositions of Unicode 14's basic plane, in the order of the marks.
// clang-format off
constexpr Mark kMarks[] = {
    {0x0300, 230, u"AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹЕЀИЍеѐиѝĒḔēḕŌṐōṑWẀwẁÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừ"
                  u"YỲyỳἀἂἁἃἈἊἉἋἐἒἑἓἘἚἙἛἠἢἡἣἨἪἩἫἰἲἱἳἸἺἹἻὀὂὁὃὈὊὉὋὐὒὑὓὙὛὠὢὡὣὨὪὩὫαὰεὲηὴιὶοὸυὺωὼ"
                  u"ΑᾺΕῈΗῊ᾿῍ϊῒΙῚ῾῝ϋῢΥῪ¨῭ΟῸΩῺ"},
    {0x0301, 230, u"AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźÜǗüǘGǴgǵÅǺåǻÆǼæǽØǾøǿ¨΅ΑΆ"
                  u"ΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοόυύωώϒϓГЃКЌгѓкќÇḈçḉĒḖēḗÏḮïḯKḰkḱMḾmḿÕṌõṍŌṒōṓPṔpṕ"
                  u"ŨṸũṹWẂwẃÂẤâấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứἀἄἁἅἈἌἉἍἐἔἑἕἘἜἙἝἠἤἡἥἨἬἩἭἰἴἱἵἸἼἹἽὀὄὁὅὈὌὉὍ"
                  u"ὐὔὑὕὙὝὠὤὡὥὨὬὩὭ᾿῎῾῞"},
    {0x0302, 230, u"AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷZẐzẑẠẬạậẸỆẹệỌỘọộ"},
    {0x0303, 230, u"AÃNÑOÕaãnñoõIĨiĩUŨuũVṼvṽÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡƯỮưữYỸyỹ"},
    {0x0304, 230, u"AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭÖȪöȫÕȬõȭȮȰȯȱYȲyȳИӢиӣУӮуӯGḠgḡḶḸḷḹ"
                  u"ṚṜṛṝαᾱΑᾹιῑΙῙυῡΥῩ"},
    {0x0306, 230, u"AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуўЖӁжӂАӐаӑЕӖеӗȨḜȩḝẠẶạặαᾰΑᾸιῐΙῘυῠΥῨ"},
    {0x0307, 230, u"CĊcċEĖeėGĠgġIİZŻzżAȦaȧOȮoȯBḂbḃDḊdḋFḞfḟHḢhḣMṀmṁNṄnṅPṖpṗRṘrṙSṠsṡŚṤśṥŠṦšṧṢṨ"
                  u"ṣṩTṪtṫWẆwẇXẊxẋYẎyẏſẛ"},
    {0x0308, 230, u"AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋϒϔЕЁІЇеёіїАӒаӓӘӚәӛЖӜжӝЗӞзӟИӤиӥОӦоӧӨӪөӫЭӬ"
                  u"эӭУӰуӱЧӴчӵЫӸыӹHḦhḧÕṎõṏŪṺūṻWẄwẅXẌxẍtẗ"},
    {0x0309, 230, u"AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ"},
    {0x030A, 230, u"AÅaåUŮuůwẘyẙ"},
    {0x030B, 230, u"OŐoőUŰuűУӲуӳ"},
    {0x030C, 230, u"CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒUǓuǔÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰHȞ"
                  u"hȟ"},
    {0x030F, 230, u"AȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕѴѶѵѷ"},
    {0x0311, 230, u"AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ"},
    {0x0313, 230, u"αἀΑἈεἐΕἘηἠΗἨιἰΙἸοὀΟὈυὐωὠΩὨρῤ"},
    {0x0314, 230, u"αἁΑἉεἑΕἙηἡΗἩιἱΙἹοὁΟὉυὑΥὙωὡΩὩρῥΡῬ"},
    {0x031B, 216, u"OƠoơUƯuư"},
    {0x0323, 220, u"BḄbḅDḌdḍHḤhḥKḲkḳLḶlḷMṂmṃNṆnṇRṚrṛSṢsṣTṬtṭVṾvṿWẈwẉZẒzẓAẠaạEẸeẹIỊiịOỌoọƠỢơợ"
                  u"UỤuụƯỰưựYỴyỵ"},
    {0x0324, 220, u"UṲuṳ"},
    {0x0325, 220, u"AḀaḁ"},
    {0x0326, 220, u"SȘsșTȚtț"},
    {0x0327, 202, u"CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţEȨeȩDḐdḑHḨhḩ"},
    {0x0328, 202, u"AĄaąEĘeęIĮiįUŲuųOǪoǫ"},
    {0x032D, 220, u"DḒdḓEḘeḙLḼlḽNṊnṋTṰtṱUṶuṷ"},
    {0x032E, 220, u"HḪhḫ"},
    {0x0330, 220, u"EḚeḛIḬiḭUṴuṵ"},
    {0x0331, 220, u"BḆbḇDḎdḏKḴkḵLḺlḻNṈnṉRṞrṟTṮtṯZẔzẕhẖ"},
    {0x0338, 1, u"←↚→↛↔↮⇐⇍⇔⇎⇒⇏∃∄∈∉∋∌∣∤∥∦∼≁≃≄≅≇≈≉=≠≡≢≍≭<≮>≯≤≰≥≱≲≴≳≵≶≸≷≹≺⊀≻⊁⊂⊄⊃⊅⊆⊈⊇⊉⊢⊬⊨⊭⊩⊮⊫⊯"
                  u"≼⋠≽⋡⊑⋢⊒⋣⊲⋪⊳⋫⊴⋬⊵⋭"},
    {0x0342, 230, u"ἀἆἁἇἈἎἉἏἠἦἡἧἨἮἩἯἰἶἱἷἸἾἹἿὐὖὑὗὙὟὠὦὡὧὨὮὩὯαᾶ¨῁ηῆ᾿῏ιῖϊῗ῾῟υῦϋῧωῶ"},
    {0x0345, 240, u"ἀᾀἁᾁἂᾂἃᾃἄᾄἅᾅἆᾆἇᾇἈᾈἉᾉἊᾊἋᾋἌᾌἍᾍἎᾎἏᾏἠᾐἡᾑἢᾒἣᾓἤᾔἥᾕἦᾖἧᾗἨᾘἩᾙἪᾚἫᾛἬᾜἭᾝἮᾞἯᾟὠᾠὡᾡὢᾢὣᾣ"
                  u"ὤᾤὥᾥὦᾦὧᾧὨᾨὩᾩὪᾪὫᾫὬᾬὭᾭὮᾮὯᾯὰᾲαᾳάᾴᾶᾷΑᾼὴῂηῃήῄῆῇΗῌὼῲωῳώῴῶῷΩῼ"},
    {0x0653, 230, u"\u0627\u0622"},
    {0x0654, 230, u"\u0627\u0623\u0648\u0624\u064A\u0626\u06D5\u06C0\u06C1\u06C2\u06D2\u06D3"},
    {0x0655, 220, u"\u0627\u0625"},
    {0x093C, 7, u"\u0928\u0929\u0930\u0931\u0933\u0934"},
    {0x09BE, 0, u"\u09C7\u09CB"},
    {0x09D7, 0, u"\u09C7\u09CC"},
    {0x0B3E, 0, u"\u0B47\u0B4B"},
    {0x0B56, 0, u"\u0B47\u0B48"},
    {0x0B57, 0, u"\u0B47\u0B4C"},
    {0x0BBE, 0, u"\u0BC6\u0BCA\u0BC7\u0BCB"},
    {0x0BD7, 0, u"\u0B92\u0B94\u0BC6\u0BCC"},
    {0x0C56, 91, u"\u0C46\u0C48"},
    {0x0CC2, 0, u"\u0CC6\u0CCA"},
    {0x0CD5, 0, u"\u0CBF\u0CC0\u0CC6\u0CC7\u0CCA\u0CCB"},
    {0x0CD6, 0, u"\u0CC6\u0CC8"},
    {0x0D3E, 0, u"\u0D46\u0D4A\u0D47\u0D4B"},
    {0x0D57, 0, u"\u0D46\u0D4C"},
    {0x0DCA, 9, u"\u0DD9\u0DDA\u0DDC\u0DDD"},
    {0x0DCF, 0, u"\u0DD9\u0DDC"},
    {0x0DDF, 0, u"\u0DD9\u0DDE"},
    {0x102E, 0, u"\u1025\u1026"},
    {0x1B35, 0, u"\u1B05\u1B06\u1B07\u1B08\u1B09\u1B0A\u1B0B\u1B0C\u1B0D\u1B0E\u1B11\u1B12"
                  u"\u1B3A\u1B3B\u1B3C\u1B3D\u1B3E\u1B40\u1B3F\u1B41\u1B42\u1B43"},
    {0x3099, 8, u"\u304B\u304C\u304D\u304E\u304F\u3050\u3051\u3052\u3053\u3054\u3055\u3056"
                  u"\u3057\u3058\u3059\u305A\u305B\u305C\u305D\u305E\u305F\u3060\u3061\u3062"
                  u"\u3064\u3065\u3066\u3067\u3068\u3069\u306F\u3070\u3072\u3073\u3075\u3076"
                  u"\u3078\u3079\u307B\u307C\u3046\u3094\u309D\u309E\u30AB\u30AC\u30AD\u30AE"
                  u"\u30AF\u30B0\u30B1\u30B2\u30B3\u30B4\u30B5\u30B6\u30B7\u30B8\u30B9\u30BA"
                  u"\u30BB\u30BC\u30BD\u30BE\u30BF\u30C0\u30C1\u30C2\u30C4\u30C5\u30C6\u30C7"
                  u"\u30C8\u30C9\u30CF\u30D0\u30D2\u30D3\u30D5\u30D6\u30D8\u30D9\u30DB\u30DC"
                  u"\u30A6\u30F4\u30EF\u30F7\u30F0\u30F8\u30F1\u30F9\u30F2\u30FA\u30FD\u30FE"},
    {0x309A, 8, u"\u306F\u3071\u3072\u3074\u3075\u3077\u3078\u307A\u307B\u307D\u30CF\u30D1"
                  u"\u30D2\u30D4\u30D5\u30D7\u30D8\u30DA\u30DB\u30DD"},
};
// clang-format on

constexpr char32_t kFirstSyllable = 0xAC00;
constexpr char32_t kSyllables = 11172;
constexpr char32_t kFirstLead = 0x1100;
constexpr char32_t kLeads = 19;
constexpr char32_t kFirstVowel = 0x1161;
constexpr char32_t kVowels = 21;
// The first of the tails stands for none.
constexpr char32_t kNoTail = 0x11A7;
constexpr char32_t kTails = 28;

const Mark* mark_of(char32_t code) {
  const auto is_before = [](const Mark& mark, char32_t other) { return mark.code < other; };
  const Mark* found = std::lower_bound(std::begin(kMarks), std::end(kMarks), code, is_before);
  return found != std::end(kMarks) && found->code == code ? found : nullptr;
}

bool is_hangul_vowel(char32_t code) {
  return code - kFirstVowel < kVowels;
}

bool is_hangul_tail(char32_t code) {
  return code > kNoTail && code < kNoTail + kTails;
}

std::optional<char32_t> joined(char32_t letter, char32_t mark) {
  if (letter - kFirstLead < kLeads && is_hangul_vowel(mark)) {
    return kFirstSyllable + ((letter - kFirstLead) * kVowels + mark - kFirstVowel) * kTails;
  }
  const char32_t syllable = letter - kFirstSyllable;
  if (syllable < kSyllables && syllable % kTails == 0 && is_hangul_tail(mark)) {
    return letter + mark - kNoTail;
  }
  const Mark* row = mark_of(mark);
  for (std::size_t place = 0; row != nullptr && place < row->pairs.size(); place += 2) {
    if (row->pairs[place] == letter) {
      return row->pairs[place + 1];
    }
  }
  return std::nullopt;
}

unsigned rank_of(char32_t code) {
  const Mark* mark = mark_of(code);
  return mark == nullptr ? 0 : mark->rank;
}

}  // namespace

bool is_accent(char32_t code) {
  return code >= kMarks[0].code &&
         (mark_of(code) != nullptr || is_hangul_vowel(code) || is_hangul_tail(code));
}

std::optional<Accented> split_accent(char32_t code) {
  if (code < 0xC0) {
    return std::nullopt;
  }
  for (const Mark& mark : kMarks) {
    for (std::size_t place = 0; place < mark.pairs.size(); place += 2) {
      if (mark.pairs[place + 1] == code) {
        return Accented{mark.pairs[place], mark.code};
      }
    }
  }
  return std::nullopt;
}

std::u32string with_accents(char32_t letter, std::u32string accents) {
  while (const std::optional<Accented> parts = split_accent(letter)) {
    letter = parts->letter;
    accents.insert(accents.begin(), parts->accent);
  }
  for (std::size_t sorted = 1; sorted < accents.size(); ++sorted) {
    const unsigned rank = rank_of(accents[sorted]);
    for (std::size_t at = sorted; at > 0 && rank != 0 && rank_of(accents[at - 1]) > rank; --at) {
      std::swap(accents[at - 1], accents[at]);
    }
  }
  std::u32string result(1, letter);
  for (char32_t accent : accents) {
    const bool is_blocked = result.size() > 1 && rank_of(result.back()) >= rank_of(accent);
    if (const std::optional<char32_t> whole =
            is_blocked ? std::nullopt : joined(result[0], accent)) {
      result[0] = *whole;
    } else {
      result += accent;
    }
  }
  return result;
}

}  // namespace gnomon
