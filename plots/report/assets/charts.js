// @ts-check
// The two charts, which take the place of their still pictures once ECharts is there.

/**
 * The part of ECharts that the page uses.
 * @typedef {{name: string, value: number, dataType: string, data: {source: string, target: string}}} MapItem
 * @typedef {object} Chart
 * @property {(options: object) => void} setOption
 * @property {() => void} resize
 * @property {(event: string, handler: (item: MapItem) => void) => void} on
 * @property {() => {on: (event: string, handler: () => void) => void}} getZr
 * @typedef {{init: (holder: HTMLElement) => Chart}} ECharts
 */

const patienceInMilliseconds = 4000;

/**
 * Resolves when ECharts has loaded, which may be never. Until then, after an
 * error or a wait, the page says why the charts are still.
 * @returns {Promise<ECharts>}
 */
function echartsLoaded() {
  return new Promise((resolve) => {
    const check = (/** @type {boolean} */ giveUp) => {
      const { echarts } = /** @type {{echarts?: ECharts}} */ (/** @type {unknown} */ (window));
      if (echarts) resolve(echarts);
      if (echarts || giveUp) byId("no-echarts").hidden = Boolean(echarts);
    };
    // A script's events do not bubble, and its element does not exist yet.
    for (const event of ["load", "error"]) document.addEventListener(event, (e) => check(e.target === byId("echarts-script")), true);
    document.addEventListener("DOMContentLoaded", () => check(!byId("echarts-script").hasAttribute("src")));
    setTimeout(() => check(true), patienceInMilliseconds);
  });
}

/** @param {ECharts} echarts @param {string} id @param {object} options @param {() => void} [onResize] */
function startChart(echarts, id, options, onResize) {
  const holder = byId(id);
  holder.replaceChildren();
  const chart = echarts.init(holder);
  chart.setOption(options);
  new ResizeObserver(() => {
    chart.resize();
    onResize?.();
  }).observe(holder);
  return chart;
}

/** ECharts would read a string as HTML, so a tooltip is an element. @param {Child[][]} lines */
function tooltip(...lines) {
  return element("div", "tip", ...lines.map((line) => element("div", "", ...line)));
}

/** @param {Data} data @param {Structure | undefined} s @returns {Child[][]} */
function aboutStructure(data, s) {
  if (!s) return [];
  const title = element("b", "", typeElement(data, s, `#${s.rank} ${data.types[s.type].name}`));
  return [[title], [`${counted(s.nodes, "node")}, ${savingText(s)}`], someMembers(data, s)];
}

/** @param {ECharts} echarts @param {Explorer} explorer */
function startCurve(echarts, explorer) {
  let pointedAt = 0;
  /** @param {{value: number[]}[]} points */
  const formatter = ([{ value: [count, percent, bits] }]) => {
    pointedAt = count;
    const total = `${counted(count, "structure")}: ${figure(bits)} bits, ${figure(percent, 1)}%`;
    return tooltip([total], ...aboutStructure(explorer.data, explorer.byRank.get(count)));
  };
  const chart = startChart(echarts, "curve", explorer.data.curve);
  chart.setOption({ tooltip: { confine: true, formatter } });
  chart.getZr().on("click", () => explorer.open(pointedAt));
}

/** @param {ECharts} echarts @param {Explorer} explorer @returns {() => void} what to call when the selection changes */
function startMap(echarts, explorer) {
  const { data } = explorer;
  const fullWidth = Number(byId("map").querySelector("svg")?.viewBox.baseVal.width);
  /** @param {MapItem} item */
  const formatter = ({ dataType, name, value, data: link }) => {
    if (dataType === "node") return tooltip(...aboutStructure(data, explorer.byRank.get(Number(name))));
    const tie = value > 0 ? `share ${counted(value, "node")}` : `have ${counted(-value, "edge")} between them`;
    return tooltip([`#${link.source} and #${link.target} ${tie}`]);
  };
  const restyle = () => {
    const scale = byId("map").clientWidth / fullWidth;
    const nodes = data.map.series[0].data.map((node) => {
      const symbolSize = (node.symbolSize ?? 0) * scale;
      const outline = Number(node.name) === explorer.selected?.rank ? { borderColor: "#1d232b", borderWidth: 3 } : {};
      const fontSize = Math.max(9, Math.min(16, symbolSize / 3));
      const label = { show: symbolSize >= 5 * node.name.length + 3, color: "#fff", fontSize, fontWeight: 600 };
      return { ...node, symbolSize, label, itemStyle: { ...node.itemStyle, ...outline } };
    });
    chart.setOption({ series: [{ data: nodes }] });
  };
  const chart = startChart(echarts, "map", data.map, restyle);
  chart.setOption({
    tooltip: { show: true, confine: true, formatter },
    series: [{ left: 0, right: 0, top: 0, bottom: 0, emphasis: { focus: "adjacency" } }],
  });
  chart.on("click", (item) => item.dataType === "node" && explorer.open(Number(item.name)));
  return restyle;
}
