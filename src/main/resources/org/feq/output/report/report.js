// Replaces each figure's image by a chart with values on hover. On a logarithmic axis the data are logarithms.
"use strict";
(() => {
  const LEGEND_ROW = 24;
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();
  const minus = (text) => text.replace(/-/g, "−");
  const superscript = (k) => String(k).replace(/./g, (c) => (c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c]));
  const short = (value, digits) => minus(String(Number(value.toPrecision(digits))));

  function tickLabel(axis, value) {
    const multiple = Math.round(value / axis.step);
    if (Math.abs(value / axis.step - multiple) > 0.001) return "";
    return axis.logarithmic ? "10" + superscript(Math.round(value)) : short(multiple * axis.step, 14);
  }

  function hoverValue(axis, value) {
    if (!axis.logarithmic) return short(value, 12);
    if (Math.abs(value) < 6) return short(10 ** value, 6);
    return short(10 ** (value - Math.floor(value)), 4) + "·10" + superscript(Math.floor(value));
  }

  function axisOption(axis, nameGap, pointer) {
    const aligned = tickLabel(axis, axis.min) !== "";
    return {
      type: "value",
      min: axis.min,
      max: axis.max,
      interval: aligned ? axis.step : undefined,
      minInterval: axis.step,
      maxInterval: axis.step,
      name: axis.label,
      nameLocation: "middle",
      nameGap,
      nameTextStyle: { color: colour("--ink"), fontSize: 14 },
      axisLabel: { color: colour("--faint"), hideOverlap: true, formatter: (value) => tickLabel(axis, value) },
      axisLine: { show: true, onZero: false, lineStyle: { color: colour("--faint") } },
      axisTick: { show: false },
      splitLine: { lineStyle: { color: colour("--rule") } },
      axisPointer: { show: pointer, snap: false, triggerTooltip: false, label: { precision: 3 } },
    };
  }

  function seriesOption(series) {
    const common = { name: series.label, data: series.data, color: series.colour, zlevel: 0 };
    const symbolSize = { DOTS: 4, RINGS: 8, MARKS: 9 }[series.style];
    if (symbolSize) {
      return { ...common, type: "scatter", symbolSize, z: 3, itemStyle: { opacity: series.style === "RINGS" ? 0.35 : 0.9 } };
    }
    const type = series.style === "DASHED" ? "dashed" : "solid";
    return { ...common, type: "line", showSymbol: false, z: 4, lineStyle: { width: 1.5, type } };
  }

  // One line for each series that has a point at the pointer.
  function tooltip(plot, found) {
    const points = [found].flat();
    if (plot.background) {
      const [re, im] = points[0].value;
      return `${points[0].marker}${points[0].seriesName}<br>${short(re, 6)} ${im < 0 ? "−" : "+"} ${short(Math.abs(im), 6)} i`;
    }
    const row = (point) => `${point.marker}${point.seriesName}: ${hoverValue(plot.y, point.value[1])}`;
    const x = `${plot.x.label} = ${hoverValue(plot.x, points[0].value[0])}`;
    return [x, ...points.map(row)].join("<br>");
  }

  function draw(plot, box) {
    const square = Boolean(plot.background);
    const width = Math.min(box.parentElement.clientWidth, square ? 640 : Infinity);
    const labels = [...new Map(plot.series.map((series) => [series.label, series])).values()];
    const legendLength = labels.reduce((sum, series) => sum + 7.5 * series.label.length + 36, 0);
    const longestTick = Math.max(...[0, 1, 2].map((i) => tickLabel(plot.y, plot.y.min + i * plot.y.step).length), 4);
    const left = 34 + 7 * longestTick;
    const top = 14 + LEGEND_ROW * Math.ceil(legendLength / (width - 50));
    const frame = { left, top, width: width - left - 16 };
    frame.height = square ? frame.width : Math.max(200, Math.min(300, frame.width * 0.5));
    box.style.width = width + "px";
    box.style.height = top + frame.height + 50 + "px";
    echarts.getInstanceByDom(box)?.dispose();
    echarts.init(box, null, { renderer: "svg" }).setOption({
      animation: false,
      grid: frame,
      legend: {
        top: 0,
        itemWidth: 18,
        textStyle: { color: colour("--ink") },
        data: labels.map((series) => ({
          name: series.label,
          icon: { LINE: "path://M0 0h18v2H0z", DASHED: "path://M0 0h7v2H0zM11 0h7v2h-7z" }[series.style],
        })),
        itemHeight: 9,
      },
      tooltip: {
        trigger: square ? "item" : "axis",
        confine: true,
        backgroundColor: colour("--panel"),
        borderColor: colour("--rule"),
        textStyle: { color: colour("--ink"), fontSize: 13 },
        formatter: (found) => tooltip(plot, found),
      },
      xAxis: { ...axisOption(plot.x, 28, true), ...(square ? {} : { axisPointer: {} }) },
      yAxis: axisOption(plot.y, left - 18, square),
      graphic: square
        ? [{ type: "image", left, top, z: 1, silent: true, style: { image: plot.background, width: frame.width, height: frame.height } }]
        : [],
      series: plot.series.map(seriesOption),
    });
  }

  const charts = [...document.querySelectorAll("figure")].map((figure) => {
    const box = document.createElement("div");
    box.className = "chart";
    figure.prepend(box);
    return { plot: JSON.parse(figure.querySelector("script").textContent), box };
  });
  let drawnWidth = 0;
  const drawAll = () => {
    drawnWidth = innerWidth;
    charts.forEach(({ plot, box }) => draw(plot, box));
  };
  drawAll();
  dark.addEventListener("change", drawAll);
  addEventListener("afterprint", drawAll);
  addEventListener("resize", () => innerWidth !== drawnWidth && drawAll());
})();
