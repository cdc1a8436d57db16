import { type ReactNode, useEffect, useRef, useState } from "react";
import { formatCount } from "../format/numbers.ts";
import { Card } from "../ui/card.tsx";
import { Switch } from "../ui/field.tsx";
import { Notice } from "../ui/notice.tsx";
import { type Chart, formatLevel } from "./analysis.tsx";

// Fixed colours, which few charts use, since they lie on the user's picture and not on our theme.
const COLOURS = { candle: "#00b7ff", label: "#ffc400", rejected: "#ff4d4d", last: "#ff5cf0" };
const MAX_CANVAS_WIDTH = 2400;

/** The picture, with what was read from it drawn on top, so that its owner can check it. */
export function Overlay({ file, chart }: { file: File; chart: Chart }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [isShown, setShown] = useState(true);
  const { width, height, candles, labels, tag, scale, last_price, warnings } = chart;
  // A canvas, since the page's policy allows no image from a blob.
  useEffect(() => {
    void createImageBitmap(file).then((bitmap) => {
      const target = canvas.current;
      target?.getContext("2d")?.drawImage(bitmap, 0, 0, target.width, target.height);
      bitmap.close();
    });
  }, [file]);

  const shrink = Math.min(1, MAX_CANVAS_WIDTH / width);
  const rejected = labels.filter(({ used }) => !used).length;
  const read = `${formatCount(candles.length, "candle")}, and ${formatCount(labels.length - rejected, "label")} on a ${scale} scale`;
  return (
    <Card
      title="What was read"
      lead={`${read}${rejected > 0 ? ` (${rejected} rejected)` : ""}. The last price is ${formatLevel(last_price)}, from ${tag ? "the axis tag" : "the last close"}.`}
      actions={<Switch label="Overlay" checked={isShown} onChange={({ target }) => setShown(target.checked)} />}
    >
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      <div
        className="relative mx-auto overflow-hidden rounded-lg border"
        style={{ maxWidth: `${(80 * width) / height}vh` }}
      >
        <canvas ref={canvas} width={width * shrink} height={height * shrink} className="block w-full" />
        {isShown && <Marks chart={chart} />}
      </div>
      <p className="text-xs text-muted">
        Blue outlines should sit on your candles, and yellow prices level with the same ones on your axis. If they do
        not, do not trust the analysis.
      </p>
    </Card>
  );
}

function Marks({ chart }: { chart: Chart }): ReactNode {
  const { width, height, plot, candles, labels, tag, last_price } = chart;
  const size = Math.max(width, height) / 90;
  // The prices go on the left, where they hide only the oldest candles.
  const last = { price: last_price, y: tag?.y ?? candles.at(-1)?.y_close ?? 0 };
  const level = ({ price, y }: typeof last, colour: string, x: number, isStruck = false): ReactNode => (
    <g key={`${colour} ${y}`} stroke={colour}>
      <path
        d={`M${plot.left} ${y}H${plot.right}`}
        strokeDasharray="2 4"
        strokeOpacity={0.7}
        vectorEffect="non-scaling-stroke"
      />
      <text
        {...{ x, y }}
        dominantBaseline="central"
        fontSize={size}
        fill={colour}
        stroke="#000"
        strokeWidth={size / 3}
        strokeLinejoin="round"
        paintOrder="stroke"
        textDecoration={isStruck ? "line-through" : undefined}
      >
        {formatLevel(price)}
      </text>
    </g>
  );
  const outlines = candles.map(({ x, width, y_open, y_high, y_low, y_close }) => {
    const [top, bottom] = [Math.min(y_open, y_close), Math.max(y_open, y_close)];
    return `M${x} ${y_high}V${top}M${x - width / 2} ${top}h${width}V${bottom}h${-width}zM${x} ${bottom}V${y_low}`;
  });
  return (
    <svg
      role="img"
      aria-label="The candles and prices that were read"
      viewBox={`0 0 ${width} ${height}`}
      className="absolute inset-0 size-full"
      fill="none"
    >
      <path d={outlines.join("")} stroke={COLOURS.candle} vectorEffect="non-scaling-stroke" />
      {labels.map((label) =>
        level(label, label.used ? COLOURS.label : COLOURS.rejected, plot.left + size / 2, !label.used),
      )}
      {level(last, COLOURS.last, plot.left + 8 * size)}
    </svg>
  );
}
